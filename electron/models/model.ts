import type { z } from 'zod';
import type { Sampling } from '../../shared/protocol/settings.ts';
import type { Situation } from './builtin/situation.ts';

export interface Message {
  role: 'system' | 'user' | 'assistant';
  content: string;
}

export interface ModelRequest {
  /** A system message first and a user message last. */
  messages: readonly Message[];
  /** The same facts as the messages, as data. The built-in agents read this instead. */
  situation: Situation;
  sampling: Sampling;
  signal: AbortSignal;
}

export interface Model {
  /** What the wall and the archive call it. */
  readonly name: string;
  /** Yields text as it comes, and throws unless the reply ends normally. */
  stream(request: ModelRequest): AsyncIterable<string>;
  request<T>(request: ModelRequest, schema: z.ZodType<T>): Promise<T>;
}

export interface Answer<T> {
  value: T;
  /** The name of the model that really answered. */
  model: string;
}

/** One agent's list of models, tried in order and ending at the built-in agents. */
export interface Voice {
  /** A whole turn with no thinking in it, fit for the wall. Rejects only when cancelled. */
  speak(request: ModelRequest): Promise<Answer<string>>;
  /**
   * A checked value whose text is fit for the wall, or null when a model that is up gave two
   * invalid replies: the step is then given up. Rejects only when cancelled.
   */
  request<T>(request: ModelRequest, schema: z.ZodType<T>): Promise<Answer<T> | null>;
}
