import { memo } from '../memo.ts';
import type { Form } from '../word.ts';
import { isVowel } from './features.ts';

/** Consonants in a row, or vowels in a row, joined by spaces: "n t", "a i", or "" for none. */
export type Run = string;

export function soundsOf(run: Run): string[] {
  return run === '' ? [] : run.split(' ');
}

/** A form cut wherever consonants meet vowels. */
interface Shape {
  /** The consonants before each nucleus; the first opens the word. */
  leads: readonly Run[];
  nuclei: readonly Run[];
  /** The consonants that end the word. */
  coda: Run;
  /** Each consonant with the vowel straight after it: "t a". */
  pairs: readonly string[];
}

export const shapeOf = memo((form: Form): Shape => {
  const leads: Run[] = [];
  const nuclei: Run[] = [];
  const pairs: string[] = [];
  let consonants = '';
  let previous = '';
  for (const sound of form) {
    if (!isVowel(sound)) consonants = consonants === '' ? sound : `${consonants} ${sound}`;
    else if (isVowel(previous)) nuclei.push(`${nuclei.pop() ?? ''} ${sound}`);
    else {
      if (previous !== '') pairs.push(`${previous} ${sound}`);
      leads.push(consonants);
      nuclei.push(sound);
      consonants = '';
    }
    previous = sound;
  }
  return { leads, nuclei, coda: consonants, pairs };
});

/** Between vowels the last consonant opens the next syllable, and the rest close this one. */
export function syllablesOf(form: Form): Form[] {
  const syllables: string[][] = [[]];
  let heardVowel = false;
  form.forEach((sound, at) => {
    if (heardVowel && !isVowel(sound) && isVowel(form[at + 1] ?? '')) syllables.push([]);
    syllables.at(-1)?.push(sound);
    heardVowel ||= isVowel(sound);
  });
  return syllables;
}

export function sameForm(a: Form, b: Form): boolean {
  return a === b || (a.length === b.length && a.every((sound, at) => sound === b[at]));
}

export const syllableCount = (form: Form): number => shapeOf(form).nuclei.length;
