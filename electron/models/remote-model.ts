import type { z } from 'zod';
import type { Filter } from '../support/filter.ts';
import type { Log } from '../support/reporting.ts';
import { exchange } from './exchange.ts';
import { isPoorReply, ModelFailure } from './failure.ts';
import { withPostscript } from './messages.ts';
import type { Model, ModelRequest } from './model.ts';
import type { Call } from './providers/adapter.ts';
import { KINDS, type Target } from './providers/catalogue.ts';
import { describeSchema, inDialect, type JsonSchema, jsonSchemaOf } from './providers/dialects.ts';
import {
  type Feature,
  featureRefused,
  mapParameters,
  RARE_FEATURES,
} from './providers/parameters.ts';
import { withoutThinking } from './replies/thinking.ts';
import { readTyped } from './replies/typed.ts';
import type { Ledger } from './resilience/ledger.ts';

const DEFAULT_TOKEN_CAP = 1024;
/** Thoughts count against the token cap, so a model that cannot help thinking gets this on top. */
const ROOM_TO_THINK = 3072;
/** Holds the longest prompt with its reply. Ollama reloads the model whenever this changes. */
const DEFAULT_CONTEXT = 8192;

type Prompt = Omit<ModelRequest, 'situation'>;

export interface RemoteSurroundings {
  ledger: Ledger;
  filter: () => Filter;
  log: Log;
}

export async function wholeText(pieces: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const piece of pieces) text += piece;
  return text;
}

/** A model behind a provider. It knows no model by name, and learns each one's ways by asking. */
export class RemoteModel implements Model {
  /** The name that it is asked for by. */
  readonly #id: string;
  #name: string;
  readonly #target: Target;
  readonly #surroundings: RemoteSurroundings;
  #refused: ReadonlySet<Feature> = new Set();
  /** Untagged thinking that is cut off looks like any long reply, so one trial with room settles it. */
  #thinks: 'unknown' | 'perhaps' | 'yes' | 'no' = 'unknown';

  constructor(id: string, target: Target, surroundings: RemoteSurroundings) {
    this.#id = this.#name = id;
    this.#target = target;
    this.#surroundings = surroundings;
  }

  get name(): string {
    return this.#name;
  }

  stream(request: Prompt): AsyncIterable<string> {
    return this.#negotiate(request, undefined);
  }

  async request<T>(request: Prompt, schema: z.ZodType<T>): Promise<T> {
    const shape = jsonSchemaOf(schema);
    const messages = withPostscript(request.messages, describeSchema(shape));
    const reply = await wholeText(this.#negotiate({ ...request, messages }, shape));
    return readTyped(reply, schema, this.#surroundings.filter().mask);
  }

  /** Asks for a few tokens, since a server can list its models and still be unable to run one. */
  async ping(signal: AbortSignal): Promise<void> {
    const messages = [{ role: 'user', content: 'Say "toki".' } as const];
    const thinks = this.#thinks;
    try {
      await wholeText(this.stream({ messages, sampling: { max_tokens: 16 }, signal }));
    } catch (error) {
      if (!(error instanceof ModelFailure && isPoorReply(error.kind))) throw error;
    } finally {
      this.#thinks = thinks;
    }
  }

  #compose(
    { messages, sampling, signal }: Prompt,
    schema: JsonSchema | undefined,
    refused: ReadonlySet<Feature>,
  ): { call: Call; features: Feature[] } {
    const { kind, limits } = this.#target;
    const room = this.#thinks === 'yes' || this.#thinks === 'perhaps' ? ROOM_TO_THINK : 0;
    const max_tokens = (sampling.max_tokens ?? DEFAULT_TOKEN_CAP) + room;
    const { parameters, features } = mapParameters(kind, { ...sampling, max_tokens }, refused);
    if (kind === 'ollama') {
      parameters.num_ctx = limits.context_tokens ?? DEFAULT_CONTEXT;
      // Told that the model thinks, the server sets its thoughts apart. With a schema, some
      // versions then break the JSON.
      if ('think' in parameters) parameters.think = this.#thinks === 'yes' && !schema;
    }
    let format: Call['format'];
    if (schema && !refused.has('schema')) format = inDialect(schema, kind) ?? undefined;
    if (schema && !refused.has('json')) format ??= 'json';
    if (format) features.push(format === 'json' ? 'json' : 'schema');
    return { call: { model: this.#id, messages, parameters, format, signal }, features };
  }

  /** Repeats a refused request with one thing fewer each time. Only what works is remembered. */
  async *#negotiate(request: Prompt, schema: JsonSchema | undefined): AsyncIterable<string> {
    const refused = new Set(this.#refused);
    for (;;) {
      const { call, features } = this.#compose(request, schema, refused);
      let accepted = false;
      try {
        for await (const text of this.#listen(call)) {
          if (!accepted) this.#remember(refused);
          accepted = true;
          yield text;
        }
        return;
      } catch (error) {
        if (accepted || !(error instanceof ModelFailure)) throw error;
        const culprits = culpritsOf(error, features);
        if (culprits.length === 0) throw error;
        for (const feature of culprits) refused.add(feature);
      }
    }
  }

  #remember(refused: ReadonlySet<Feature>): void {
    const learnt = [...refused].filter((feature) => !this.#refused.has(feature));
    if (learnt.length === 0) return;
    this.#refused = refused;
    this.#surroundings.log.info(`${this.name} refuses ${learnt.join(', ')}: left out from now on.`);
  }

  /** A paid service may hand a retired model's requests to its successor. A dated version is no news. */
  #recognise(served: string): void {
    if (!KINDS[this.#target.kind].hosted || !/^[\w./:-]{1,80}$/.test(served)) return;
    const name = served.includes(this.#id) ? this.#id : served;
    if (name !== this.#name) this.#surroundings.log.warn(`${name} now answers for ${this.#id}.`);
    this.#name = name;
  }

  async *#listen(call: Call): AsyncIterable<string> {
    let reply = '';
    try {
      for await (const { type, text } of exchange(this.#target, call, this.#surroundings.ledger)) {
        if (type === 'speaker') this.#recognise(text);
        else if (type === 'thought') this.#thinks = 'yes';
        else {
          reply += text;
          yield text;
        }
      }
      if (this.#thinks === 'perhaps') this.#thinks = 'no';
    } catch (error) {
      const kind = error instanceof ModelFailure ? error.kind : undefined;
      if (kind === 'cut-off' && reply.trim() === '') this.#thinks = 'yes';
      else if (kind === 'cut-off' && this.#thinks === 'unknown') this.#thinks = 'perhaps';
      else if (kind && isPoorReply(kind) && this.#thinks === 'perhaps') this.#thinks = 'no';
      throw error;
    } finally {
      // An empty pair of tags is how some models say that they did not think.
      if (reply.length - withoutThinking(reply).length > 40) this.#thinks = 'yes';
    }
  }
}

function culpritsOf({ kind, message }: ModelFailure, sent: readonly Feature[]): Feature[] {
  // Ollama reports a schema that it cannot compile as its own failure.
  if (kind === 'broken' && /grammar|invalid JSON schema/i.test(message))
    return sent.filter((feature) => feature === 'schema');
  if (kind !== 'rejected') return [];
  const named = featureRefused(message, sent);
  return named ? [named] : sent.filter((feature) => RARE_FEATURES.includes(feature));
}
