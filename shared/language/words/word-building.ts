import { awkwardness } from '../sounds/clusters.ts';
import { isVowel } from '../sounds/features.ts';
import { obeys, type Phonology, repair } from '../sounds/phonology.ts';
import { syllableCount, syllablesOf } from '../sounds/shape.ts';
import type { Form, Word, WordClass } from '../word.ts';
import { wordMeaning } from './lexicon.ts';

const MAX_SYLLABLES = 4;

/** At a seam that the phonotactics forbid, the first part gives up a sound or two. */
function join(phonology: Phonology, first: Form, second: Form): Form {
  const seams = [0, 1, 2]
    .map((dropped) => first.slice(0, first.length - dropped))
    .filter((head) => head.some(isVowel))
    .map((head) => [...head, ...second]);
  return seams.find((form) => obeys(phonology, form)) ?? repair(phonology, [...first, ...second]);
}

/** A form and its ever shorter beginnings. */
function beginnings(form: Form): Form[] {
  const syllables = syllablesOf(form);
  return syllables.map((_, dropped) => {
    const kept = syllables.slice(0, syllables.length - dropped).flat();
    return dropped === 0 ? kept : kept.slice(0, kept.findLastIndex(isVowel) + 1);
  });
}

/** Ways to run forms together, clipped as little as will bring them within `syllables`. */
export function compoundsOf(
  phonology: Phonology,
  forms: readonly Form[],
  syllables: number,
): Form[] {
  const [head = [], ...rest] = forms;
  const ways = rest.reduce<Form[]>(
    (heads, form) =>
      heads.flatMap((first) =>
        beginnings(form)
          .slice(-3)
          .map((second) => join(phonology, first, second)),
      ),
    beginnings(head).slice(-3),
  );
  const misfit = (form: Form): number => {
    const over = syllableCount(form) - syllables;
    return over > 0 ? 2 * over : -over;
  };
  return ways
    .filter((form) => syllableCount(form) <= MAX_SYLLABLES && !awkwardness(form))
    .sort((a, b) => misfit(a) - misfit(b));
}

/** The broad meanings from which each class takes its ending, as English took -ly from "like". */
const CLASSIFIERS: Record<WordClass, readonly string[]> = {
  entity: ['thing', 'body', 'one'],
  action: ['make', 'give', 'come'],
  quality: ['like', 'feel', 'very'],
  relation: ['side', 'place', 'to'],
  abstract: ['way', 'air', 'all'],
};

/** The words that can mark a class, the usual one first. Any lexicon of two words has some. */
export function classifiersOf(words: readonly Word[], wordClass: WordClass): Word[] {
  const usual = CLASSIFIERS[wordClass].flatMap((gloss) => wordMeaning(words, gloss) ?? []);
  const ofClass = words.filter((word) => word.class === wordClass).slice(0, 3);
  return [...new Set([...usual, ...ofClass, ...words.slice(0, 2)])];
}

/** A root with the first syllable of a classifier as its ending. */
export function derivativesOf(phonology: Phonology, root: Form, classifier: Form): Form[] {
  const [first = []] = beginnings(classifier).slice(-1);
  // A bare vowel would be swallowed at the seam, so it brings the next syllable with it.
  const ending = first.length > 1 ? first : (beginnings(classifier).at(-2) ?? first);
  return beginnings(root)
    .map((stem) => join(phonology, stem, ending))
    .filter((form) => syllableCount(form) < MAX_SYLLABLES && !awkwardness(form));
}
