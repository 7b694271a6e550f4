import { z } from 'zod';
import { MOODS, SEATS } from '../protocol/cast.ts';
import { glyphSchema } from '../script/glyph.ts';
import { changeRecordSchema } from './change.ts';
import { healthSchema } from './health.ts';
import { languageSchema } from './language.ts';
import { LAYERS } from './layers.ts';

export const turnSchema = z.object({
  /** Unique within a run: the generation, a dot, and a count. */
  id: z.string(),
  speaker: z.string(),
  /** The speaker's part, for a visitor: "reformer", "keeper", "draughtsman". */
  role: z.string(),
  /** Who really spoke: a model's name, or "built-in". */
  model: z.string(),
  mood: z.string(),
  /** Markdown as the model wrote it, already filtered. */
  text: z.string(),
});
export type Turn = z.infer<typeof turnSchema>;

/** What a conversation was asked to settle. */
export const topicSchema = z.object({
  question: z.string(),
  reason: z.string(),
  wordIds: z.array(z.string()),
});
export type Topic = z.infer<typeof topicSchema>;

export const draftSchema = z.object({
  /** Absent when the drawing was refused. */
  glyph: glyphSchema.optional(),
  refusal: z.string().optional(),
  note: turnSchema,
  critique: turnSchema.optional(),
});
export type Draft = z.infer<typeof draftSchema>;

const redrawingSchema = z.object({
  wordId: z.string(),
  original: glyphSchema,
  drafts: z.array(draftSchema),
});
export type Redrawing = z.infer<typeof redrawingSchema>;

/** The test of understanding: one sentence, four meanings. */
export const readingSchema = z.object({
  text: z.string(),
  gloss: z.string(),
  wordIds: z.array(z.string()),
  choices: z.array(z.string()),
  answer: z.int(),
  chosen: z.int(),
  turn: turnSchema,
});
export type Reading = z.infer<typeof readingSchema>;

export const generationSchema = z.object({
  /** Milliseconds since 1970. */
  finishedAt: z.number(),
  /** The language as this generation left it; `language.generation` is its number. */
  language: languageSchema,
  topics: z.partialRecord(z.enum(LAYERS), topicSchema),
  transcripts: z.record(z.enum(LAYERS), z.array(turnSchema)),
  changes: z.array(changeRecordSchema),
  redrawings: z.array(redrawingSchema),
  reading: readingSchema.optional(),
  /** Tests of understanding since the run began. */
  score: z.object({ right: z.int(), asked: z.int() }),
  /** The mood each agent chose for its next turn. */
  moods: z.partialRecord(z.enum(SEATS), z.enum(MOODS)),
  health: healthSchema,
  timings: z.array(z.object({ step: z.string(), milliseconds: z.number() })),
});
export type Generation = z.infer<typeof generationSchema>;
