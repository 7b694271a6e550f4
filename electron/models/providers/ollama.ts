import { type ChatRequest, Ollama } from 'ollama';
import { z } from 'zod';
import type { Adapter, Endpoint } from './adapter.ts';
import { httpFailure } from './http-failure.ts';

/** Long enough to outlast a night, and yet the memory comes back once the show is over. */
const KEEP_LOADED = '24h';

const errorSchema = z.object({ error: z.string() });
const chunkSchema = z.object({
  message: z.object({ content: z.string().nullish(), thinking: z.string().nullish() }).optional(),
  done: z.boolean().optional(),
  done_reason: z.string().default('none'),
  prompt_eval_count: z.number().optional(),
  eval_count: z.number().default(0),
});
const tagsSchema = z.object({
  models: z
    .array(
      z.object({
        name: z.string(),
        size: z.number().default(0),
        remote_host: z.string().optional(),
        details: z.object({ family: z.string().optional() }).optional(),
      }),
    )
    .nullable(),
});
export type InstalledModel = NonNullable<z.infer<typeof tagsSchema>['models']>[number];

async function reasonOf(response: Response): Promise<string> {
  const body = await response.text();
  try {
    return errorSchema.parse(JSON.parse(body)).error;
  } catch {
    return body || response.statusText;
  }
}

/**
 * A client for one request. The SDK takes no signal, cannot stop a call that still awaits its
 * headers, and prints to stdout when an error is not JSON; our own fetch deals with all three.
 */
export function connect({ address, key }: Endpoint, signal: AbortSignal): Ollama {
  return new Ollama({
    host: address,
    headers: key ? { Authorization: `Bearer ${key}` } : undefined,
    async fetch(input, init) {
      const response = await fetch(input, { ...init, signal });
      if (response.ok) return response;
      throw httpFailure(response.status, await reasonOf(response), response.headers);
    },
  });
}

export async function installedModels(
  endpoint: Endpoint,
  signal: AbortSignal,
): Promise<InstalledModel[]> {
  const tags = tagsSchema.safeParse(await connect(endpoint, signal).list());
  if (!tags.success) throw new Error('its list of models is not one that Ollama would give');
  return tags.data.models ?? [];
}

export const ollamaAdapter: Adapter = {
  list: installedModels,

  async *chat(endpoint, { model, messages, parameters, format, signal }) {
    const { think, ...options } = parameters;
    const request: ChatRequest & { stream: true; truncate: false; shift: false } = {
      model,
      messages: [...messages],
      format,
      options,
      think: typeof think === 'boolean' ? think : undefined,
      stream: true,
      keep_alive: KEEP_LOADED,
      // A prompt that does not fit should fail, and not silently lose its beginning.
      truncate: false,
      shift: false,
    };
    for await (const line of await connect(endpoint, signal).chat(request)) {
      const { message, done, done_reason: reason, ...counts } = chunkSchema.parse(line);
      if (message?.thinking) yield { type: 'thought', text: message.thinking };
      if (message?.content) yield { type: 'text', text: message.content };
      if (!done) continue;
      if (counts.prompt_eval_count !== undefined)
        yield { type: 'usage', tokens: counts.prompt_eval_count + counts.eval_count };
      const ending = reason === 'stop' ? 'stop' : reason === 'length' ? 'cut-off' : 'broken';
      yield { type: 'finish', ending, reason };
    }
  },
};
