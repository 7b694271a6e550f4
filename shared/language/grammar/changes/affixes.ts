import { type Affix, type Inflection, isAffix } from '../../morphology/morphology.ts';
import { attach, plainAffix } from '../../morphology/processes.ts';
import { isVowel } from '../../sounds/features.ts';
import { obeys } from '../../sounds/phonology.ts';
import { syllablesOf } from '../../sounds/shape.ts';
import { spell } from '../../sounds/spelling.ts';
import type { Form } from '../../word.ts';
import {
  categoryOf,
  FACTS,
  type Feature,
  featuresIn,
  hasOwnWord,
  hostOf,
  namesOf,
} from '../features.ts';
import { type Grammar, inflectionOf, particlesOf, type Side } from '../grammar.ts';
import { lexiconOf, type Speech } from '../lexicon.ts';
import {
  type Edit,
  isOn,
  particleText,
  processText,
  withInflection,
  withoutInflection,
  withoutParticle,
  withRecruit,
} from './edit.ts';
import { coreOf } from './particles.ts';

const LONGEST_AFFIX = 3;
const MAX_STACK = 3;
const MAX_FUSED = 3;

export const OVERLOADED = `a verb may carry only ${MAX_STACK} inflections at once; lose one first`;

/** How many inflections a verb can carry at once. A noun has only number and case. */
function verbStack({ morphology }: Grammar): number {
  const features = morphology.inflections
    .filter((each) => isOn('verb', each))
    .flatMap((each) => each.features);
  return new Set(features.map(categoryOf)).size;
}

export function isOverloaded(old: Grammar, next: Grammar): boolean {
  return verbStack(next) > Math.max(MAX_STACK, verbStack(old));
}

/** Whether the affix can be said at the edge of a word, and told from the others there. */
function isUsable(speech: Speech, { kind, form }: Affix): boolean {
  const { links, inflections } = speech.grammar.morphology;
  const guises = (of: Form): string[] =>
    [[], ...links].map((link) => spell(attach(kind, link, of)));
  const { codas, onsets } = speech.phonology;
  const sayable = form.some(isVowel)
    ? obeys(speech.phonology, form)
    : (kind === 'suffix' ? codas : onsets).includes(form.join(' '));
  return (
    sayable &&
    inflections.every(
      ({ process }) =>
        process.kind !== kind ||
        !(guises(process.form).includes(spell(form)) || guises(form).includes(spell(process.form))),
    )
  );
}

function firstUsable(
  speech: Speech,
  kind: Affix['kind'],
  forms: readonly Form[],
): Affix | undefined {
  return forms
    .filter((form) => form.length > 0 && form.length <= LONGEST_AFFIX)
    .map((form) => plainAffix(kind, form))
    .find((affix) => isUsable(speech, affix));
}

/** Each consonant of the word with each of its vowels. */
function blends(form: Form): Form[] {
  const vowels = form.filter(isVowel);
  return form
    .filter((sound) => !isVowel(sound))
    .flatMap((sound) => vowels.map((vowel) => [sound, vowel]));
}

/** What a word may wear down to. The stressed first syllable lasts best, if it has a consonant. */
function remnants(form: Form, kind: Affix['kind']): Form[] {
  const syllables = syllablesOf(form);
  const solid = syllables.filter((syllable) => syllable.length > 1);
  // A prefix that ended in a consonant would need a vowel after it before most stems.
  const open = solid.map((each) => each.slice(0, each.findLastIndex(isVowel) + 1));
  return [
    ...(kind === 'prefix' ? open : []),
    ...solid,
    ...syllables,
    form.slice(0, 3),
    ...blends(form),
  ];
}

export function wearIntoAffix(speech: Speech, asked: Feature, side: Side): Edit {
  const { grammar } = speech;
  const lexicon = lexiconOf(speech.words);
  // A particle that is left out after "I" and "you" is heard as marking the third person.
  const feature = asked === 'predicate' ? 'p3' : asked;
  const kind = side === 'before' ? 'prefix' : 'suffix';
  const marked = FACTS[feature].name;
  const [particle] = particlesOf(grammar, asked);
  const ownWord = hasOwnWord(asked) ? lexicon.meaning(FACTS[asked].sources[0]) : undefined;
  const source = particle ? lexicon.withId(coreOf(speech, particle)) : ownWord;
  const refuse = (refusal: string): Edit => ({ summary: `a ${kind} marks ${marked}`, refusal });

  const existing = inflectionOf(grammar, feature);
  if (existing) return refuse(`${processText(existing.process)} marks it already`);
  if (!source) return refuse('there is no word to wear down; renew it with one first');
  const process = firstUsable(speech, kind, remnants(source.form, kind));
  if (!process)
    return refuse(`whatever is left of ${spell(source.form)} sounds like another ${kind}`);

  const origin = spell(source.form);
  const added = { features: [feature], process, origin };
  const next = withInflection(withoutParticle(withRecruit(grammar, source.id), particle), added);
  if (isOverloaded(grammar, next)) return refuse(OVERLOADED);
  const old = particle ? particleText(speech, particle) : origin;
  const affix = `the ${kind} ${processText(process)}`;
  const fate = old === spell(process.form) ? `joins the ${hostOf(feature)} as` : 'wears down into';
  // The pronoun is still said; what clings to the verb is a weak copy of it.
  const summary =
    ownWord && categoryOf(feature) === 'person'
      ? `verbs take ${affix}, an echo of ${old}, to agree with ${marked}`
      : `${old} ${fate} ${affix}, which marks ${marked}`;
  return { summary, grammar: next };
}

export function erodeAffix(speech: Speech, feature: Feature): Edit {
  const old = inflectionOf(speech.grammar, feature);
  const marked = FACTS[feature].name;
  const refuse = (refusal: string): Edit => ({
    summary: `the marker of ${marked} gets shorter`,
    refusal,
  });
  if (!old || !isAffix(old.process))
    return refuse('it has no affix and no long particle to shorten');
  const { kind, form } = old.process;
  const bare = withoutInflection(speech.grammar, feature);
  const shorter = form.map((_, at) => form.toSpliced(at, 1)).reverse();
  const process = firstUsable({ ...speech, grammar: bare }, kind, shorter);
  if (!process) return refuse(`${processText(old.process)} cannot be shorter and still be heard`);
  return {
    summary: `${processText(old.process)}, which marks ${marked}, shrinks to ${processText(process)}`,
    grammar: withInflection(speech.grammar, { ...old, process }),
  };
}

/** The affixes that this one can stand next to and has not yet fused with. */
function neighboursOf({ morphology }: Grammar, own: Inflection): Inflection[] {
  const [feature = ''] = own.features;
  return morphology.inflections.filter(({ features: [other = '', second], process }) => {
    const together = morphology.inflections.some(
      ({ features }) => features.includes(feature) && features.includes(other),
    );
    const neverMeet =
      [feature, other].includes('imperative') &&
      [feature, other].some((each) => ['tense', 'person'].includes(categoryOf(each) ?? ''));
    return (
      second === undefined &&
      process.kind === own.process.kind &&
      hostOf(other) === hostOf(feature) &&
      categoryOf(other) !== categoryOf(feature) &&
      !together &&
      !neverMeet
    );
  });
}

export function fuse(speech: Speech, feature: Feature): Edit {
  const { grammar } = speech;
  const { inflections } = grammar.morphology;
  const own = inflectionOf(grammar, feature);
  const refuse = (refusal: string): Edit => ({
    summary: `the affix for ${FACTS[feature].name} fuses with its neighbour`,
    refusal,
  });
  if (!own || !isAffix(own.process)) return refuse('it has no affix yet');
  if (inflections.filter(({ features }) => features.length > 1).length >= MAX_FUSED) {
    return refuse(`${MAX_FUSED} fused affixes are as many as speakers will learn`);
  }
  const apart = (other: Inflection): number =>
    Math.abs(inflections.indexOf(other) - inflections.indexOf(own));
  for (const neighbour of neighboursOf(grammar, own).sort((a, b) => apart(a) - apart(b))) {
    const pair = inflections.filter((each) => each === own || each === neighbour);
    const [inner, outer] = pair.map(({ process }) => process).filter(isAffix);
    if (!inner || !outer) continue;
    const both = attach(inner.kind, inner.form, outer.form);
    const squeezed = [
      [...both.slice(0, 1), ...both.slice(-2)],
      [...both.slice(0, 1), ...both.slice(-1)],
      both.slice(0, 3),
      both.slice(-3),
      ...blends(both),
    ];
    const process = firstUsable(
      speech,
      inner.kind,
      squeezed.filter((form) => form.length < both.length),
    );
    if (!process) continue;
    const features = featuresIn(pair.flatMap((each) => each.features));
    return {
      summary: `${processText(inner)} and ${processText(outer)} fuse into ${processText(process)}, which marks ${namesOf(features)}`,
      grammar: withInflection(grammar, { features, process }),
    };
  }
  return refuse('no other affix stands next to it that it could merge with');
}
