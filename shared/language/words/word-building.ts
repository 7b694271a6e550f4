import { wordMeaning } from '../grammar/lexicon.ts';
import { awkwardness } from '../sounds/clusters.ts';
import { isVowel } from '../sounds/features.ts';
import { obeys, type Phonology, repair } from '../sounds/phonology.ts';
import { syllableCount, syllablesOf } from '../sounds/shape.ts';
import type { Form, Word, WordClass } from '../word.ts';

const MAX_SYLLABLES = 4;

/** A syllable said twice, a sound said thrice, or a glide beside its own vowel. */
const CLUMSY = /(.+)\1\1|(..+)\2|ji|wu|ij|uw/u;

export const isClumsy = (form: Form): boolean => CLUMSY.test(form.join(''));

/** At a seam that the phonotactics forbid, the first part gives up a sound or two. */
function join(phonology: Phonology, first: Form, second: Form): Form {
  const seams = [0, 1, 2]
    .map((dropped) => first.slice(0, first.length - dropped))
    .filter((head) => head.some(isVowel))
    .map((head) => [...head, ...second]);
  return seams.find((form) => obeys(phonology, form)) ?? repair(phonology, [...first, ...second]);
}

/** A form and its ever shorter beginnings, each of which has a consonant to be known by. */
function beginnings(form: Form): Form[] {
  const syllables = syllablesOf(form);
  const clipped = syllables.slice(1).map((_, dropped) => {
    const kept = syllables.slice(0, syllables.length - 1 - dropped).flat();
    return kept.slice(0, kept.findLastIndex(isVowel) + 1);
  });
  return [form, ...clipped.filter((each) => !each.every(isVowel))];
}

/** Ways to run forms together, those first that lose least in coming within `syllables`. */
export function compoundsOf(
  phonology: Phonology,
  forms: readonly Form[],
  syllables: number,
): Form[] {
  const clippings = (form: Form): { form: Form; loss: number }[] =>
    beginnings(form)
      .slice(-3)
      .map((kept) => ({ form: kept, loss: 1 - kept.length / form.length }));
  const [head = [], ...rest] = forms;
  const ways = rest.reduce(
    (heads, next) =>
      heads.flatMap((first) =>
        clippings(next).map((second) => ({
          form: join(phonology, first.form, second.form),
          // The end of a compound is heard last and best, so it is clipped less readily.
          loss: first.loss + 1.2 * second.loss,
        })),
      ),
    clippings(head),
  );
  return ways
    .filter(({ form }) => syllableCount(form) <= MAX_SYLLABLES && !awkwardness(form))
    .map(({ form, loss }) => ({
      form,
      cost: loss + Math.max(0, syllableCount(form) - syllables) + 0.5 * Number(isClumsy(form)),
    }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ form }) => form);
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

/** A root with the beginning of a classifier as its ending. */
export function derivativesOf(phonology: Phonology, root: Form, classifier: Form): Form[] {
  const ending = beginnings(classifier).at(-1) ?? classifier;
  return beginnings(root)
    .map((stem) => join(phonology, stem, ending))
    .filter((form) => syllableCount(form) <= MAX_SYLLABLES && !awkwardness(form));
}
