import { z } from 'zod';
import { type Health, healthSchema } from '../../shared/language/health.ts';
import type { Language } from '../../shared/language/language.ts';
import { renderPassage } from '../../shared/language/translation/passage.ts';
import { MAX_PAST_PASSAGES } from '../../shared/protocol/reducer.ts';
import { withMoment } from '../../shared/thinning.ts';

const MAX_HEALTH_POINTS = 100;

const sentenceSchema = z.object({
  english: z.string(),
  text: z.string(),
  words: z.array(z.object({ wordId: z.string(), text: z.string(), gloss: z.string() })).readonly(),
});

/** A bounded digest of the run so far, kept in each snapshot so that opening reads nothing older. */
export const timelineSchema = z.object({
  health: z.array(healthSchema.extend({ generation: z.int() })),
  passages: z.array(z.object({ generation: z.int(), sentences: z.array(sentenceSchema) })),
});
export type Timeline = z.infer<typeof timelineSchema>;

export const EMPTY_TIMELINE: Timeline = { health: [], passages: [] };

export function withHealth(timeline: Timeline, generation: number, health: Health): Timeline {
  const point = { ...health, generation };
  return { ...timeline, health: withMoment(timeline.health, point, MAX_HEALTH_POINTS) };
}

export function withPassage(timeline: Timeline, language: Language): Timeline {
  const sentences = renderPassage(language).map(({ english, text, words }) => ({
    english,
    text,
    words,
  }));
  const passage = { generation: language.generation, sentences };
  return { ...timeline, passages: withMoment(timeline.passages, passage, MAX_PAST_PASSAGES) };
}
