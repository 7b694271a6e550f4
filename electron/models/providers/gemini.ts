import { GoogleGenerativeAI, GoogleGenerativeAIFetchError } from '@google/generative-ai';
import { z } from 'zod';
import { ModelFailure } from '../failure.ts';
import type { Adapter, Piece } from './adapter.ts';
import { httpFailure } from './http-failure.ts';

const partSchema = z.object({ text: z.string().optional(), thought: z.boolean().optional() });
const chunkSchema = z.object({
  modelVersion: z.string().optional(),
  candidates: z
    .array(
      z.object({
        content: z.object({ parts: z.array(partSchema).optional() }).optional(),
        finishReason: z.string().optional(),
      }),
    )
    .optional(),
  promptFeedback: z.object({ blockReason: z.string().optional() }).optional(),
  usageMetadata: z.object({ totalTokenCount: z.number().optional() }).optional(),
  error: z.object({ code: z.number().default(500), message: z.string().default('') }).optional(),
});
const detailsSchema = z.array(
  z.object({
    retryDelay: z.string().optional(),
    violations: z.array(z.object({ quotaId: z.string().optional() })).optional(),
  }),
);

const CUT_OFF = /^(MAX_TOKENS|CONTINUATION)$/;
const REFUSED = /^(SAFETY|RECITATION|LANGUAGE|BLOCKLIST|PROHIBITED_CONTENT|SPII|OTHER)$/;

function translate(error: unknown): unknown {
  if (!(error instanceof GoogleGenerativeAIFetchError) || !error.status) return error;
  const said = error.message.replace(/^.*?: \[\d{3}[^\]]*\] | \[\{"@type".*$/gs, '');
  if (error.status !== 429) return httpFailure(error.status, said);
  // A limit per minute is worded like a billing failure. Only the quota's id tells them apart.
  const details = detailsSchema.safeParse(error.errorDetails).data ?? [];
  const daily = details.some(({ violations }) =>
    violations?.some(({ quotaId }) => quotaId?.includes('PerDay')),
  );
  if (daily) return new ModelFailure('quota', 'the daily quota is used up');
  const seconds = parseFloat(details.find(({ retryDelay }) => retryDelay)?.retryDelay ?? '');
  return new ModelFailure('busy', 'too many requests a minute (HTTP 429)', {
    retryAfter: Number.isFinite(seconds) ? seconds * 1000 : undefined,
  });
}

/** The SDK's own `text()` mixes thoughts in, and is silent about most refusals. */
function* piecesOf(chunk: unknown): Iterable<Piece> {
  const { modelVersion, candidates, promptFeedback, usageMetadata, error } =
    chunkSchema.parse(chunk);
  if (error) throw httpFailure(error.code, error.message);
  if (modelVersion) yield { type: 'speaker', text: modelVersion };
  const { content, finishReason: reason } = candidates?.[0] ?? {};
  for (const { text, thought } of content?.parts ?? [])
    if (text) yield { type: thought ? 'thought' : 'text', text };
  if (usageMetadata?.totalTokenCount)
    yield { type: 'usage', tokens: usageMetadata.totalTokenCount };
  if (promptFeedback?.blockReason)
    yield { type: 'finish', ending: 'refused', reason: promptFeedback.blockReason };
  if (!reason) return;
  const fault = CUT_OFF.test(reason) ? 'cut-off' : REFUSED.test(reason) ? 'refused' : 'broken';
  yield { type: 'finish', ending: reason === 'STOP' ? 'stop' : fault, reason };
}

export const geminiAdapter: Adapter = {
  async *chat({ address, key = '' }, { model, messages, parameters, format, signal }) {
    const system = messages.filter(({ role }) => role === 'system').map(({ content }) => content);
    const request = {
      systemInstruction: system.join('\n\n') || undefined,
      contents: messages
        .filter(({ role }) => role !== 'system')
        .map(({ role, content }) => ({
          role: role === 'assistant' ? 'model' : 'user',
          parts: [{ text: content }],
        })),
      generationConfig: {
        ...parameters,
        responseMimeType: format && 'application/json',
        responseJsonSchema: format === 'json' ? undefined : format,
      },
    };
    try {
      // The SDK ignores a signal that is already aborted.
      signal.throwIfAborted();
      const { stream, response } = await new GoogleGenerativeAI(key)
        .getGenerativeModel({ model }, { baseUrl: address })
        .generateContentStream(request, { signal });
      // A broken stream rejects this promise as well, which would otherwise go unhandled.
      response.catch(() => undefined);
      for await (const chunk of stream) yield* piecesOf(chunk);
    } catch (error) {
      throw translate(error);
    }
  },
};
