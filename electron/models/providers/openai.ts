import OpenAI, { APIError } from 'openai';
import { z } from 'zod';
import type { Adapter, Call, Endpoint, Piece } from './adapter.ts';
import { httpFailure } from './http-failure.ts';

const text = z.string().nullish();
const chunkSchema = z.object({
  model: text,
  choices: z
    .array(
      z.object({
        delta: z
          .object({ content: text, refusal: text, reasoning_content: text, reasoning: text })
          .nullish(),
        finish_reason: text,
      }),
    )
    .nullish(),
  usage: z.object({ total_tokens: z.number().optional() }).nullish(),
});
const listedSchema = z.object({
  id: z.string(),
  shutdown_date: z.union([z.string(), z.number().transform((seconds) => seconds * 1000)]).nullish(),
});

const ENDINGS: Record<string, Extract<Piece, { type: 'finish' }>['ending']> = {
  stop: 'stop',
  length: 'cut-off',
  content_filter: 'refused',
  refusal: 'refused',
};

function connect({ kind, address, key }: Endpoint): OpenAI {
  return new OpenAI({
    baseURL: address,
    apiKey: key ?? 'none',
    defaultHeaders: key ? undefined : { Authorization: null },
    // The SDK takes these from the environment, and would send them to any provider.
    ...(kind === 'openai' ? {} : { organization: null, project: null }),
    adminAPIKey: null,
    maxRetries: 0,
    logLevel: 'off',
  });
}

function translate(error: unknown): unknown {
  if (!(error instanceof APIError)) return error;
  const { status, message, param, code, type, headers } = error as APIError;
  if (status === undefined) return error;
  const codes = [...new Set([param, code, type])].filter(Boolean).join(', ');
  const said = message.replace(/^\d+ /, '') + (codes ? ` [${codes}]` : '');
  return httpFailure(status, said, headers);
}

function responseFormat(
  format: Call['format'],
): OpenAI.ChatCompletionCreateParams['response_format'] {
  if (format === undefined) return undefined;
  if (format === 'json') return { type: 'json_object' };
  return {
    type: 'json_schema',
    json_schema: { name: 'reply', strict: true, schema: { ...format } },
  };
}

function* piecesOf(chunk: unknown): Iterable<Piece> {
  const { model, choices, usage } = chunkSchema.parse(chunk);
  if (model) yield { type: 'speaker', text: model };
  const { delta, finish_reason: reason } = choices?.[0] ?? {};
  const thought = delta?.reasoning_content ?? delta?.reasoning;
  if (thought) yield { type: 'thought', text: thought };
  if (delta?.content) yield { type: 'text', text: delta.content };
  if (delta?.refusal) yield { type: 'finish', ending: 'refused', reason: 'refusal' };
  if (usage?.total_tokens) yield { type: 'usage', tokens: usage.total_tokens };
  if (reason) yield { type: 'finish', ending: ENDINGS[reason] ?? 'broken', reason };
}

/** OpenAI, and all who speak its protocol: Claude, DeepSeek, vLLM and the like. */
export const openaiAdapter: Adapter = {
  async *chat(endpoint, { model, messages, parameters, format, signal }) {
    try {
      const stream = await connect(endpoint).chat.completions.create(
        {
          ...parameters,
          model,
          messages: [...messages],
          response_format: responseFormat(format),
          stream: true,
          stream_options: { include_usage: true },
        },
        { signal },
      );
      for await (const chunk of stream) yield* piecesOf(chunk);
    } catch (error) {
      throw translate(error);
    }
  },

  async list(endpoint, signal) {
    const page = await connect(endpoint).models.list({ signal });
    return z
      .array(listedSchema)
      .parse(page.data)
      .map(({ id, shutdown_date: date }) => ({
        name: id,
        retiresAt: date ? new Date(date).getTime() : undefined,
      }));
  },
};
