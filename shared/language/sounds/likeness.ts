import { distance } from 'fastest-levenshtein';
import { memo } from '../memo.ts';
import type { Form, Word } from '../word.ts';
import { SOUNDS } from './features.ts';

const CHARACTERS = new Map(SOUNDS.map((sound, at) => [sound, String.fromCharCode(0x100 + at)]));

/** One character for a sound, whatever its spelling. */
export const characterOf = (sound: string): string => CHARACTERS.get(sound) ?? sound;

export const encode = memo((form: Form): string => form.map(characterOf).join(''));

/** How many sounds must be added, dropped or swapped to turn one form into the other. */
export function soundsApart(a: Form, b: Form): number {
  return distance(encode(a), encode(b));
}

/** A word that differs from the form in one sound only. */
export function nearTwin(form: Form, words: readonly Word[]): Word | undefined {
  return words.find(
    (word) => Math.abs(word.form.length - form.length) < 2 && soundsApart(word.form, form) === 1,
  );
}
