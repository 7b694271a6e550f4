import { z } from 'zod';
import { glyphSchema } from '../script/glyph.ts';
import { ductusSchema } from '../script/script.ts';

export const WORD_CLASSES = ['entity', 'action', 'quality', 'relation', 'abstract'] as const;
export type WordClass = (typeof WORD_CLASSES)[number];

/** A sequence of sounds, each an IPA symbol. */
export const formSchema = z.array(z.string()).readonly();
export type Form = z.infer<typeof formSchema>;

/** A word as it stood from one generation on, and what made it so. */
export const stageSchema = z.object({
  generation: z.int(),
  spelling: z.string(),
  gloss: z.string(),
  /** Present at the first stage, and wherever the glyph changed. */
  glyph: glyphSchema.optional(),
  cause: z.string(),
});
export type Stage = z.infer<typeof stageSchema>;

export const wordSchema = z.object({
  /** Kept for life and never reused. A Toki Pona word's id is its first spelling. */
  id: z.string(),
  form: formSchema,
  /** English headwords that translate to this word. The first is its gloss, and is its alone. */
  glosses: z.tuple([z.string()], z.string()).readonly(),
  definition: z.string(),
  class: z.enum(WORD_CLASSES),
  codePoint: z.int(),
  glyph: glyphSchema,
  /** How the glyph came about; absent while it is still the word's first. */
  ductus: ductusSchema.optional(),
  /** The ids of the words it was compounded or derived from, which may since have retired. */
  parts: z.array(z.string()).readonly(),
  /** The first stage and a few later ones, oldest first. The archive holds every stage. */
  lineage: z.tuple([stageSchema], stageSchema).readonly(),
});
export type Word = z.infer<typeof wordSchema>;
