import { z } from 'zod';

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
