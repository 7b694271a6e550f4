import type { ChangeRecord } from '../change.ts';
import { englishSentence } from '../translation/english/write.ts';
import { wordFor } from '../translation/fable.ts';
import { renderPassage } from '../translation/passage.ts';
import { isSweeping } from './changes/apply.ts';
import { type Feature, FEATURES, featuresIn, hostOf } from './features.ts';
import type { GrammarChange } from './grammar.ts';
import { lexiconOf, type Speech, wordsTaking } from './lexicon.ts';
import { isGap } from './meaning.ts';
import { markWord, sentenceOf } from './render.ts';
import { sampleOf, showcase } from './samples.ts';

type Example = ChangeRecord['examples'][number];

/** A familiar word of the kind that takes the feature. */
export function specimenFor(speech: Speech, feature: Feature): string {
  const id = wordFor(lexiconOf(speech.words), hostOf(feature) === 'noun' ? 'bird' : 'sleep');
  return isGap(id) ? (wordsTaking(speech, feature)[0]?.id ?? id) : id;
}

/** One word whose marking the change alters, with the features that show it. */
export function alteredWord(
  before: Speech,
  after: Speech,
  change: GrammarChange,
): { id: string; features: Feature[] } {
  const [old, now] = [before.grammar.morphology, after.grammar.morphology];
  const fused = now.inflections.find(
    (each) => each.features.length > 1 && !old.inflections.includes(each),
  );
  const features = fused ? featuresIn(fused.features) : [change.feature];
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
  return { id, features };
}

/**
 * The shortest sentences of the passage that the change alters, or failing that one
 * made for it. A change with no example is one that nobody could hear.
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
  const shown = isSweeping(change) ? FEATURES : [change.feature];
  const fromSamples = shortest(
    shown
      .map((feature) => sampleOf(before, feature))
      .map(({ english, meaning }) => ({
        before: sentenceOf(before, meaning),
        after: sentenceOf(after, meaning),
        english,
      })),
    1,
  );
  if (fromSamples.length > 0 || isSweeping(change)) return fromSamples;
  const { id, features } = alteredWord(before, after, change);
  const meaning = showcase(before, id, features);
  const english = englishSentence(lexiconOf(before.words), meaning);
  return shortest(
    [{ before: sentenceOf(before, meaning), after: sentenceOf(after, meaning), english }],
    1,
  );
}
