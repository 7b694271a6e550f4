import type { Language } from '../language.ts';
import { isVowel } from './features.ts';
import type { Shift } from './idea.ts';
import type { Law } from './law.ts';
import type { Phonology } from './phonology.ts';
import { expand } from './rule-syntax.ts';
import { type Run, soundsOf } from './shape.ts';

/** For how many generations a shift (p to f), and a shift of its shape (CC to C), is not undone. */
const LASTS = { shift: 50, shape: 10 };
const MAX_REMEMBERED = 150;

const shapeOf = (run: Run): string =>
  soundsOf(run)
    .map((sound) => (isVowel(sound) ? 'V' : 'C'))
    .join('');

const keyOf = ([from, to]: Shift): string => `${from}>${to}`;

const shapeKeyOf = ([from, to]: Shift): string => keyOf([shapeOf(from), shapeOf(to)]);

function shiftsIn(law: Law): Shift[] {
  return law.flatMap(({ target, replacement }) => {
    const results = expand(replacement);
    return expand(target).map((from, at): Shift => {
      const to = results[at] ?? results[0] ?? [];
      return [from.join(' '), to.join(' ')];
    });
  });
}

/** The recent shifts once this law is among them. */
export function remembered({ phonology, generation }: Language, law: Law): Phonology['shifts'] {
  const made = shiftsIn(law).flatMap((shift) => [keyOf(shift), shapeKeyOf(shift)]);
  const kept = Object.entries(phonology.shifts).filter(
    ([key, then]) => generation - then < LASTS.shift && !made.includes(key),
  );
  const all = [...kept, ...made.map((key) => [key, generation] as const)];
  return Object.fromEntries(all.slice(-MAX_REMEMBERED));
}

const ageOf = ({ phonology, generation }: Language, key: string): number =>
  generation - (phonology.shifts[key] ?? -Infinity);

/** Whether these shifts would take back what was done a short while ago. */
export function undoes(language: Language, shifts: readonly Shift[]): boolean {
  return shifts.some(([from, to]) => {
    if (ageOf(language, keyOf([to, from])) < LASTS.shift) return true;
    const reshapes = shapeOf(from) !== shapeOf(to);
    return reshapes && ageOf(language, shapeKeyOf([to, from])) < LASTS.shape;
  });
}

/** From 0 for shifts unlike any recent ones to 1 for those that were made just now. */
export function staleness(language: Language, shifts: readonly Shift[]): number {
  const echoes = shifts.flatMap((shift) => [
    1 - ageOf(language, keyOf(shift)) / LASTS.shift,
    0.4 - ageOf(language, shapeKeyOf(shift)) / LASTS.shape,
  ]);
  return Math.max(0, ...echoes);
}
