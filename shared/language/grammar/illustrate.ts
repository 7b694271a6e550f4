import type { ChangeRecord } from '../change.ts';
import { wordFor } from '../translation/fable.ts';
import { renderPassage } from '../translation/passage.ts';
import { isSweeping } from './changes/apply.ts';
import { type Feature, FEATURES, featuresIn, hostOf, namesOf } from './features.ts';
import type { GrammarChange } from './grammar.ts';
import { lexiconOf, type Speech, wordsTaking } from './lexicon.ts';
import { isGap } from './meaning.ts';
import { markWord, sentenceOf } from './render.ts';
import { sampleOf } from './samples.ts';

type Example = ChangeRecord['examples'][number];

/** A familiar word of the kind that takes the feature. */
export function specimenFor(speech: Speech, feature: Feature): string {
  const id = wordFor(lexiconOf(speech.words), hostOf(feature) === 'noun' ? 'bird' : 'sleep');
  return isGap(id) ? (wordsTaking(speech, feature)[0]?.id ?? id) : id;
}

/** One word with the marking that the change alters, before and after. They may be the same. */
export function alteredWord(
  before: Speech,
  after: Speech,
  change: GrammarChange,
): Example & { id: string } {
  const [old, now] = [before.grammar.morphology, after.grammar.morphology];
  const fused = now.inflections.find(
    (each) => each.features.length > 1 && !old.inflections.includes(each),
  );
  const features = fused ? featuresIn(fused.features) : [change.feature];
  const name = namesOf(features);
  if (change.feature === 'predicate') features.push('p3');
  const lexicon = lexiconOf(before.words);
  const specimen = specimenFor(before, change.feature);
  const irregular = [...now.exceptions, ...old.exceptions]
    .filter(({ feature, root }) => feature === change.feature && lexicon.withId(root))
    .map(({ root }) => root);
  const others = change.kind === 'level' ? wordsTaking(before, change.feature) : [];
  const id =
    [specimen, ...irregular, ...others.map((word) => word.id)].find(
      (each) => markWord(before, each, features) !== markWord(after, each, features),
    ) ?? specimen;
  return {
    id,
    before: markWord(before, id, features),
    after: markWord(after, id, features),
    english: `${lexicon.gloss(id)}, marked for ${name}`,
  };
}

/**
 * The shortest sentences of the passage that the change alters, or failing that a sentence or a
 * word chosen for it. A change with no example is one that nobody could hear.
 */
export function illustrate(before: Speech, after: Speech, change: GrammarChange): Example[] {
  const shortest = (examples: Example[], count: number): Example[] =>
    examples
      .filter((example) => example.before !== example.after)
      .sort((a, b) => a.before.length - b.before.length)
      .slice(0, count);
  const retold = renderPassage(after);
  const fromPassage = shortest(
    renderPassage(before).map(({ text, english }, at) => ({
      before: text,
      after: retold[at]?.text ?? text,
      english: english.replace(/[“”]/g, ''),
    })),
    2,
  );
  if (fromPassage.length > 0) return fromPassage;
  const features = isSweeping(change) ? FEATURES : [change.feature];
  const fromSamples = shortest(
    features
      .map((feature) => sampleOf(before, feature))
      .map(({ english, meaning }) => ({
        before: sentenceOf(before, meaning),
        after: sentenceOf(after, meaning),
        english,
      })),
    1,
  );
  if (fromSamples.length > 0 || isSweeping(change)) return fromSamples;
  const { id, ...word } = alteredWord(before, after, change);
  return shortest([word], 1);
}
