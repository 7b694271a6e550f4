import type { Generation } from '../../shared/language/generation.ts';
import { measureHealth } from '../../shared/language/health.ts';
import type { Language } from '../../shared/language/language.ts';
import { unspoken } from './progress.ts';

/** The starting language as a generation to evolve from. */
export function firstGeneration(language: Language, now: number): Generation {
  return {
    ...unspoken(),
    finishedAt: now,
    language,
    score: { right: 0, asked: 0 },
    moods: {},
    health: measureHealth(language),
  };
}
