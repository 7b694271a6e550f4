import { z } from 'zod';
import type { Language } from './language.ts';
import { memo } from './memo.ts';
import { soundsApart } from './sounds/likeness.ts';
import { readSpelling, spell } from './sounds/spelling.ts';
import type { Word } from './word.ts';

export const healthSchema = z.object({
  words: z.int(),
  /** The share of living words whose form no other word has. */
  distinctShare: z.number(),
  /** In sounds. */
  meanLength: z.number(),
  sounds: z.int(),
  /** The share of the first words that have changed form or gone. */
  changedShare: z.number(),
  /** How far the first words have moved, from 0 to 1: mean edit distance over length. */
  drift: z.number(),
});
export type Health = z.infer<typeof healthSchema>;

/** From 0 for a word that sounds as it first did to 1 for one with nothing left of that. */
const driftOf = memo(({ form, lineage: [first] }: Word): number => {
  const original = readSpelling(first.spelling) ?? [];
  return soundsApart(original, form) / Math.max(original.length, form.length);
});

export const measureWords = memo(
  (words: readonly Word[]): Omit<Health, 'changedShare' | 'drift'> => {
    const owners = new Map<string, number>();
    const sounds = new Set<string>();
    let length = 0;
    for (const { form } of words) {
      const spelling = spell(form);
      owners.set(spelling, (owners.get(spelling) ?? 0) + 1);
      for (const sound of form) sounds.add(sound);
      length += form.length;
    }
    return {
      words: words.length,
      distinctShare: [...owners.values()].filter((count) => count === 1).length / words.length,
      meanLength: length / words.length,
      sounds: sounds.size,
    };
  },
);

export function measureHealth({ words, origin }: Language): Health {
  const drifts = words.filter(({ lineage }) => lineage[0].generation === 0).map(driftOf);
  const gone = origin.wordCount - drifts.length;
  return {
    ...measureWords(words),
    changedShare: (gone + drifts.filter((drift) => drift > 0).length) / origin.wordCount,
    drift: drifts.reduce((sum, drift) => sum + drift, gone) / origin.wordCount,
  };
}
