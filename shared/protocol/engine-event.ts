import type { ChangeRecord } from '../language/change.ts';
import type { Draft, Generation, Reading, Topic, Turn } from '../language/generation.ts';
import type { Language } from '../language/language.ts';
import type { Layer } from '../language/layers.ts';

/** The parts of a generation that a visitor can tell apart, in order. */
export type Phase = Layer | 'redrawing' | 'reading' | 'finale';

/**
 * What the engine, or a replay, tells the router. A turn is announced only once it is whole and
 * checked: a cut-off reply, or thinking with no opening tag, cannot be recognised any sooner.
 */
export type EngineEvent =
  | { type: 'generation-began'; language: Language }
  | { type: 'topic'; layer: Layer; topic: Topic }
  | { type: 'turn'; turn: Turn }
  | { type: 'decision'; change: ChangeRecord; language: Language }
  | { type: 'redrawing-began'; wordId: string }
  /** Carries the draughtsman's note and the critic's reply; they are not sent as turns too. */
  | { type: 'draft'; draft: Draft }
  | { type: 'reading'; reading: Reading }
  | { type: 'generation-finished'; generation: Generation };
