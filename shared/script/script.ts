import { z } from 'zod';
import { glyphSchema } from './glyph.ts';
import type { Glyph } from './glyph.ts';

/** What a hand must settle, and the principles that settle it. Sitelen pona follows each first one. */
export const ASPECTS = {
  economy: ['careful', 'simplified', 'joined', 'open'],
  line: ['even', 'rounded', 'angular', 'bowed'],
  stance: ['upright', 'slanted', 'backhand', 'tall', 'broad', 'tapered'],
  spine: ['free', 'hung', 'staved'],
  ends: ['bare', 'serifed', 'hooked', 'looped'],
  dots: ['dotted', 'dashed', 'ringed'],
} as const;
export type Aspect = keyof typeof ASPECTS;
export type Principle = (typeof ASPECTS)[Aspect][number];
export const PRINCIPLES = Object.values(ASPECTS).flat() as [Principle, ...Principle[]];

/** The principles in force, oldest first: at most one for each aspect, and none of sitelen pona's. */
const handSchema = z.array(z.enum(PRINCIPLES)).readonly();
export type Hand = z.infer<typeof handSchema>;

export const scriptSchema = z.object({
  hand: handSchema,
  /** The generation in which each aspect was last settled anew. */
  since: z.partialRecord(z.enum(Object.keys(ASPECTS) as Aspect[]), z.int()),
});
export type Script = z.infer<typeof scriptSchema>;

export const STARTING_SCRIPT: Script = { hand: [], since: {} };

/** Liberties that the draughtsman may take with a single glyph. */
export const HABITS = [
  'pruned',
  'linked',
  'unclosed',
  'mirrored',
  'turned',
  'inverted',
  'raised',
  'lowered',
  'waisted',
  'flared',
  'underlined',
  'crowned',
] as const;
export type Habit = (typeof HABITS)[number];

/**
 * How a word's glyph comes about: its exemplar, bent by its habits, written in a hand. Each glyph is
 * made afresh from the exemplar, never from the last copy, so distortion cannot pile up.
 */
export const ductusSchema = z.object({
  /** What has replaced the word's first glyph as its exemplar: a drawing, or a shortened form. */
  exemplar: glyphSchema.optional(),
  habits: z.array(z.enum(HABITS)).readonly(),
  hand: handSchema,
});
export type Ductus = z.infer<typeof ductusSchema>;

export type ScriptChange =
  { kind: 'principle'; principle: Principle } | { kind: 'redraw'; wordId: string; glyph: Glyph };
