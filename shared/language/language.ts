import { z } from 'zod';
import { scriptSchema } from '../script/script.ts';
import { grammarSchema } from './grammar/grammar.ts';
import { LAYERS } from './layers.ts';
import { phonologySchema } from './sounds/phonology.ts';
import { wordSchema } from './word.ts';

/** A language is plain JSON and is never mutated: whatever a change leaves alone keeps its identity. */
export const languageSchema = z.object({
  generation: z.int(),
  /** What it descends from: "Toki Pona", or the name of the artist's word list. */
  origin: z.object({ name: z.string(), wordCount: z.int() }),
  /** The living words, oldest first. */
  words: z.array(wordSchema).readonly(),
  /** How many words have been coined so far; the source of new ids and code points. */
  coined: z.int(),
  /** How often each living word has been spoken, and in which generation it last was. */
  usage: z.record(z.string(), z.object({ count: z.int(), last: z.int() })),
  phonology: phonologySchema,
  grammar: grammarSchema,
  script: scriptSchema,
  /** The generation in which each layer last changed. */
  lastChanged: z.record(z.enum(LAYERS), z.int()),
  /** What the agents of each layer are after, in their own words. */
  notes: z.record(z.enum(LAYERS), z.string()),
});
export type Language = z.infer<typeof languageSchema>;
