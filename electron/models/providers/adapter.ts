import type { ProviderKind } from '../../../shared/protocol/settings.ts';
import type { Message } from '../model.ts';
import type { JsonSchema } from './dialects.ts';

/** Where a provider is and how to be let in. */
export interface Endpoint {
  kind: ProviderKind;
  address: string;
  key: string | undefined;
}

export interface Call {
  model: string;
  messages: readonly Message[];
  /** Under the provider's own names. */
  parameters: Record<string, unknown>;
  /** A schema in the provider's dialect, any JSON at all, or free text. */
  format: JsonSchema | 'json' | undefined;
  /** Fresh for each call, and aborted once it is over. */
  signal: AbortSignal;
}

export type Piece =
  | { type: 'text' | 'thought'; text: string }
  /** The model that the provider says is answering. */
  | { type: 'speaker'; text: string }
  | { type: 'usage'; tokens: number }
  | { type: 'finish'; ending: 'stop' | 'cut-off' | 'refused' | 'broken'; reason: string };

export interface ListedModel {
  name: string;
  /** When the provider will shut it down, in milliseconds since 1970. */
  retiresAt?: number;
}

/** All that is particular to one wire protocol. Its methods throw a ModelFailure where they can. */
export interface Adapter {
  chat(endpoint: Endpoint, call: Call): AsyncIterable<Piece>;
  list?(endpoint: Endpoint, signal: AbortSignal): Promise<ListedModel[]>;
}
