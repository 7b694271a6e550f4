import { isAffix } from '../../morphology/morphology.ts';
import { inflect } from '../../morphology/word-form.ts';
import { isVowel } from '../../sounds/features.ts';
import { spell } from '../../sounds/spelling.ts';
import type { Word } from '../../word.ts';
import { FACTS, type Feature, hostOf } from '../features.ts';
import { inflectionOf, particlesOf } from '../grammar.ts';
import { inflectorOf, lexiconOf, type Speech, wordsTaking } from '../lexicon.ts';
import { isOverloaded, OVERLOADED } from './affixes.ts';
import {
  type Edit,
  isOn,
  processText,
  withInflection,
  withoutInflection,
  withoutParticle,
} from './edit.ts';

/** What the world's languages most often mark inside the stem. */
export const STEM_FEATURES: readonly Feature[] = ['plural', 'past', 'future'];

const MAX_CLASHING_SHARE = 0.08;

/** The words that, once marked, sound like some other word. */
export function clashesOf(
  speech: Speech,
  feature: Feature,
): { word: Word; text: string; other: Word }[] {
  const inflector = inflectorOf(speech);
  const seen = new Map<string, Word>();
  return wordsTaking(speech, feature).flatMap((word) => {
    const { sounds } = inflect(inflector, word, [feature]);
    const text = spell(sounds);
    const other = lexiconOf(speech.words).withForm(sounds)[0] ?? seen.get(text);
    seen.set(text, word);
    return other && spell(other.form) !== spell(word.form) ? [{ word, text, other }] : [];
  });
}

function whyNotInStem({ grammar }: Speech, feature: Feature): string | undefined {
  if (!STEM_FEATURES.includes(feature)) return 'only the plural, the past and the future can be';
  const rival = grammar.morphology.inflections.find(
    (inflection) => isOn(hostOf(feature), inflection) && !isAffix(inflection.process),
  );
  return rival && `${processText(rival.process)} already changes the stem of ${hostOf(feature)}s`;
}

/** As in English "feet": the suffix colours the vowel before it, and is then lost. */
export function suffixToAblaut(speech: Speech, feature: Feature): Edit {
  const marked = FACTS[feature].name;
  const refuse = (refusal: string): Edit => ({
    summary: `${marked} is marked by a change of vowel`,
    refusal,
  });
  const obstacle = whyNotInStem(speech, feature);
  if (obstacle) return refuse(obstacle);
  const old = inflectionOf(speech.grammar, feature);
  const vowel = old?.process.kind === 'suffix' ? old.process.form.find(isVowel) : undefined;
  if (!old || vowel === undefined) return refuse('it needs a suffix with a vowel to grow from');

  const process = { kind: 'ablaut', vowel } as const;
  const grammar = withInflection(withoutInflection(speech.grammar, feature), { ...old, process });
  const clashes = clashesOf({ ...speech, grammar }, feature).length;
  if (clashes > wordsTaking(speech, feature).length * MAX_CLASHING_SHARE) {
    return refuse(`${clashes} words would sound like others`);
  }
  return {
    summary: `${processText(old.process)} melts into the word, whose last vowel becomes ${spell([vowel])} to mark ${marked}`,
    grammar,
  };
}

export function reduplicate(speech: Speech, feature: Feature): Edit {
  const summary = `${FACTS[feature].name} is marked by saying the first syllable twice`;
  const obstacle = whyNotInStem(speech, feature);
  if (obstacle) return { summary, refusal: obstacle };
  const { grammar } = speech;
  const bare = inflectionOf(grammar, feature)
    ? withoutInflection(grammar, feature)
    : withoutParticle(grammar, particlesOf(grammar, feature)[0]);
  const process = { kind: 'reduplication', of: 'syllable' } as const;
  const next = withInflection(bare, { features: [feature], process });
  return isOverloaded(grammar, next)
    ? { summary, refusal: OVERLOADED }
    : { summary, grammar: next };
}
