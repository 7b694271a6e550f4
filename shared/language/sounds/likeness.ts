import { distance } from 'fastest-levenshtein';
import { memo } from '../memo.ts';
import type { Form, Word } from '../word.ts';
import { SOUNDS } from './features.ts';

/** Above ASCII, so that none means anything in a regular expression. */
export const FIRST_CHARACTER = 0xc0;

const CHARACTERS = new Map(
  SOUNDS.map((sound, at) => [sound, String.fromCharCode(FIRST_CHARACTER + at)]),
);

/** One character for a sound, whatever its spelling. */
export const characterOf = (sound: string): string => CHARACTERS.get(sound) ?? sound;

export const encode = memo((form: Form): string => form.map(characterOf).join(''));

/** How many sounds must be added, dropped or swapped to turn one form into the other. */
export function soundsApart(a: Form, b: Form): number {
  return distance(encode(a), encode(b));
}

/** A word that differs from the form in one sound only. */
export function nearTwin(form: Form, words: readonly Word[]): Word | undefined {
  // One slip leaves either the first sound or the last as it was.
  const [first, last] = [form[0], form.at(-1)];
  return words.find(
    ({ form: other }) =>
      Math.abs(other.length - form.length) < 2 &&
      (other[0] === first || other.at(-1) === last) &&
      soundsApart(other, form) === 1,
  );
}

export const encodeAll = memo((words: readonly Word[]): string[] =>
  words.map(({ form }) => encode(form)),
);
