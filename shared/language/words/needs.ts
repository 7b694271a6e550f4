import { wordMeaning } from '../grammar/lexicon.ts';
import type { Random } from '../../random.ts';
import { missingMeanings } from '../grammar/upkeep.ts';
import type { Language } from '../language.ts';
import type { Word } from '../word.ts';
import { BASICS, type Concept, conceptOf, CONCEPTS, usesOf } from './concepts.ts';
import { inferClass } from './word-class.ts';

/** Weighing every concept would be slow, so each choice is made among this many. */
const SAMPLE = 16;
const MAX_DRAWS = 200;

function conceptFor(gloss: string): Concept {
  const bare = { gloss, definition: gloss, field: 'everyday things', parts: [] };
  const cover = BASICS.find(({ definition }) => definition.split(', ').includes(gloss));
  return (
    conceptOf(gloss === 'i' ? 'I' : gloss) ?? { ...bare, class: cover?.class ?? inferClass(gloss) }
  );
}

/** The concepts that most want a word, the most pressing first. One may come twice. */
export function* needsOf(
  language: Language,
  misread: readonly Word[],
  random: Random,
): Generator<Concept, undefined> {
  const { words } = language;
  const isUnnamed = ({ gloss }: Concept): boolean =>
    wordMeaning(words, gloss)?.glosses[0] !== gloss;
  // Basic things are named first, and so are those whose name is already half made.
  const urgency = (concept: Concept): number =>
    (1 + usesOf(concept.gloss)) *
    (wordMeaning(words, concept.gloss) || concept.parts.length === 1 ? 2 : 1) *
    (concept.parts.every((part) => wordMeaning(words, part)) ? 1 : 0.2);

  yield* random.shuffle(missingMeanings(language)).map(conceptFor);
  // A word that was misread has too much to do, so one of its meanings gets a word of its own.
  const burdens = misread.flatMap(({ glosses }) =>
    glosses.flatMap((each) => conceptOf(each) ?? []),
  );
  yield* random.shuffle(burdens.filter(isUnnamed)).slice(0, 1);
  const lacking = BASICS.filter(({ gloss }) => !wordMeaning(words, gloss));
  yield* random.shuffle(lacking).slice(0, 2);
  for (let drawn = 0; drawn < MAX_DRAWS; drawn++) {
    const sample = Array.from({ length: SAMPLE }, () => random.pick(CONCEPTS)).filter(isUnnamed);
    if (sample.length > 0) yield random.weighted(sample, urgency);
  }
}
