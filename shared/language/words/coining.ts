import type { Random } from '../../random.ts';
import { awkwardness } from '../sounds/clusters.ts';
import { idealOf, lengthShare, type Shares, STRAY } from '../sounds/ideal.ts';
import { type Phonology, repair } from '../sounds/phonology.ts';
import { type Run, soundsOf } from '../sounds/shape.ts';
import type { Taste } from '../sounds/taste.ts';
import type { Form } from '../word.ts';
import { isClumsy } from './word-building.ts';

/** Roots that obey the phonotactics, drawn as the taste would have them. The stream never ends. */
export function* inventedForms(
  phonology: Phonology,
  taste: Taste,
  random: Random,
): Generator<Form, never> {
  const ideal = idealOf(taste);
  const { consonants, vowels, onsets, clusters, diphthongs, codas } = phonology;
  const draw = (runs: readonly Run[], shares: Shares): string[] =>
    runs.length > 0 ? soundsOf(random.weighted(runs, (run) => shares.get(run) ?? STRAY)) : [];
  for (let drawn = 0; ; drawn++) {
    // A language of few sounds soon runs out of short words, and of graceful ones.
    const longer = Math.min(2, Math.floor(drawn / 60));
    const syllables = random.weighted([1, 2, 3], (count) => lengthShare(taste, count)) + longer;
    const body = Array.from({ length: syllables }, (_, at) => [
      ...(at === 0
        ? draw(['', ...onsets], ideal.onset)
        : draw([...consonants, ...clusters], ideal.medial)),
      ...draw([...vowels, ...diphthongs], ideal.nucleus),
    ]);
    const form = repair(phonology, [...body.flat(), ...draw(['', ...codas], ideal.coda)]);
    if (longer === 2 || (form.length > 2 && !awkwardness(form) && !isClumsy(form))) yield form;
  }
}
