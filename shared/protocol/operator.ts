import { z } from 'zod';
import type { Generation } from '../language/generation.ts';
import type { Health } from '../language/health.ts';
import type { Phase } from './engine-event.ts';

/** Something the operator should know of, in plain words. */
export interface Problem {
  /** The same fault always has the same key. */
  key: string;
  message: string;
  remedy: string;
}

export interface ModelStatus {
  /** As written in settings: "provider:model". */
  reference: string;
  provider: string;
  model: string;
  state: 'untried' | 'working' | 'failing' | 'missing' | 'pulling';
  /** One plain sentence. */
  detail: string;
  /** From 0 to 1, while pulling. */
  pulled?: number;
  tokensToday: number;
  tokensPerDay?: number;
}

export interface RunSummary {
  id: string;
  /** Milliseconds since 1970. */
  startedAt: number;
  seed: string;
  origin: string;
  /** The number of its last finished generation. */
  generation: number;
  current: boolean;
}

export interface ExhibitStatus {
  state: 'running' | 'paused' | 'closed';
  replay: boolean;
  /** Null while no run could be opened. */
  runId: string | null;
  /** As the wall shows them; the engine may be further on. */
  generation: number;
  phase: Phase | 'opening';
  /** Who is speaking and why, in one sentence. */
  voices: string;
  models: readonly ModelStatus[];
  /** Open problems and lately ended ones, newest first. */
  problems: readonly (Problem & { since: number; endedAt?: number })[];
  /** Of the last finished generation. */
  timings: Generation['timings'];
  /** Spread over the whole run, oldest first. */
  health: readonly (Health & { generation: number })[];
  score: Generation['score'];
  struck: { words: readonly string[]; turns: readonly string[] };
  webAddress: string | null;
}

const runId = z.string().max(80);
const generation = z.int().min(0);

/** What the tray and the operator window can ask of the exhibit. */
export const exhibitCommandSchema = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['pause', 'resume', 'skip', 'restart', 'identify', 'stop-replay']) }),
  z.object({ type: z.literal('resume-run'), runId }),
  z.object({ type: z.enum(['replay', 'branch']), runId, generation }),
  z.object({ type: z.literal('export') }),
  z.object({ type: z.enum(['strike-word', 'strike-turn', 'restore']), id: z.string().max(80) }),
  z.object({ type: z.literal('pull-model'), reference: z.string().max(200) }),
]);
export type ExhibitCommand = z.infer<typeof exhibitCommandSchema>;

export interface CommandResult {
  ok: boolean;
  /** One sentence for the operator. */
  message: string;
  /** A file or folder that the command wrote. */
  path?: string;
}
