import type { ChangeRecord } from '../change.ts';
import { englishSentence } from '../translation/english/write.ts';
import { fableIn, wordFor } from '../translation/fable.ts';
import { isSweeping } from './changes/apply.ts';
import { wordsTaking } from './changes/stems.ts';
import {
  FACTS,
  type Feature,
  featuresIn,
  hostOf,
  isOneOf,
  MOODS,
  OBLIQUE_CASES,
  PERSONS,
} from './features.ts';
import type { GrammarChange } from './grammar.ts';
import { lexiconOf, type Speech } from './lexicon.ts';
import { type Clause, clause, isGap, phrase } from './meaning.ts';
import { markWord, sentenceOf } from './render.ts';

/** A familiar word of the kind that takes the feature. */
export function specimenFor(speech: Speech, feature: Feature): string {
  const id = wordFor(lexiconOf(speech.words), hostOf(feature) === 'noun' ? 'bird' : 'sleep');
  return isGap(id) ? (wordsTaking(speech, feature)[0]?.id ?? id) : id;
}

/** A short sentence in which this word has these features. */
function showcase(speech: Speech, id: string, features: readonly Feature[]): Clause {
  const lexicon = lexiconOf(speech.words);
  const own = (list: readonly Feature[]): string | undefined => {
    const feature = list.find((each) => features.includes(each));
    return feature && lexicon.idOf(FACTS[feature].sources[0]);
  };
  const subject = phrase(own(PERSONS) ?? wordFor(lexicon, 'woman'));
  if (features.some((feature) => hostOf(feature) === 'verb')) {
    const force = features.find((each) => each === 'question' || each === 'imperative');
    return clause(id, {
      subject: force === 'imperative' ? undefined : subject,
      modal: own(MOODS),
      tense: features.find((each) => each === 'past' || each === 'future') ?? 'present',
      negative: features.includes('negative'),
      force: force ?? 'statement',
    });
  }
  const noun = phrase(id, { plural: features.includes('plural') });
  const role = features.find((feature) => isOneOf(OBLIQUE_CASES, feature));
  if (role)
    return clause(wordFor(lexicon, 'sing'), { subject, obliques: [{ case: role, phrase: noun }] });
  const object = features.includes('genitive')
    ? phrase(wordFor(lexicon, 'voice'), { possessor: noun })
    : noun;
  return clause(wordFor(lexicon, 'love'), { subject, object });
}

/** One word whose marking the change alters, with the features that show it. */
export function alteredWord(
  before: Speech,
  after: Speech,
  change: GrammarChange,
): { id: string; features: Feature[] } {
  const { inflections, exceptions } = before.grammar.morphology;
  const fused = after.grammar.morphology.inflections.find(
    (each) => each.features.length > 1 && !inflections.includes(each),
  );
  const features = fused ? featuresIn(fused.features) : [change.feature];
  if (change.feature === 'predicate') features.push('p3');
  const specimen = specimenFor(before, change.feature);
  const irregular = exceptions
    .filter(({ feature }) => feature === change.feature)
    .map(({ root }) => root);
  const id = [
    specimen,
    ...irregular,
    ...[...wordsTaking(before, change.feature), ...before.words].map((word) => word.id),
  ]
    .filter((each) => isGap(each) || lexiconOf(before.words).withId(each))
    .slice(0, change.kind === 'level' ? undefined : 1)
    .find((each) => markWord(before, each, features) !== markWord(after, each, features));
  return { id: id ?? specimen, features };
}

/** The shortest sentences of the passage that the change alters, or failing that one made for it. */
export function illustrate(
  before: Speech,
  after: Speech,
  change: GrammarChange,
): ChangeRecord['examples'] {
  const lexicon = lexiconOf(before.words);
  const altered = (sentences: { english: string; meaning: Clause }[]): ChangeRecord['examples'] =>
    sentences
      .map(({ english, meaning }) => ({
        before: sentenceOf(before, meaning),
        after: sentenceOf(after, meaning),
        english: english.replace(/[“”]/g, ''),
      }))
      .filter((example) => example.before !== example.after)
      .sort((a, b) => a.before.length - b.before.length);
  const fromPassage = altered(fableIn(lexicon)).slice(0, 2);
  if (fromPassage.length > 0 || isSweeping(change)) return fromPassage;
  const { id, features } = alteredWord(before, after, change);
  const meaning = showcase(before, id, features);
  return altered([{ english: englishSentence(lexicon, meaning), meaning }]);
}
