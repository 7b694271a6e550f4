import type { JsonSchema } from '../../electron/models/providers/dialects.ts';
import type { Refusal } from './faults.ts';
import {
  type Fake,
  type FakeOptions,
  type HttpReply,
  nodesOf,
  sendJson,
  startFake,
} from './server.ts';

interface Content {
  role?: string;
  parts: { text: string }[];
}

interface GeminiBody {
  systemInstruction?: Content;
  contents: Content[];
  generationConfig: { responseJsonSchema?: JsonSchema; [parameter: string]: unknown };
}

interface GeminiOptions extends FakeOptions<GeminiBody> {
  key?: string;
  /** Parameters that this model refuses without saying which. */
  refuses?: string[];
}

const ROUTE = /^\/v1beta\/models\/([^:]+):streamGenerateContent\?alt=sse$/;
const BLOCKS = [
  'SAFETY',
  'RECITATION',
  'LANGUAGE',
  'BLOCKLIST',
  'PROHIBITED_CONTENT',
  'SPII',
  'OTHER',
];
const NOT_HONOURED = ['pattern', 'const', 'minLength', 'maxLength', '$schema'];

const event = (json: unknown): string => `data: ${JSON.stringify(json)}\r\n\r\n`;
const error = (code: number, message: string, details?: object[]): HttpReply => ({
  status: code,
  json: { error: { code, message, details } },
});

const overQuota = (period: string): HttpReply =>
  error(429, 'You exceeded your current quota, please check your plan and billing details.', [
    {
      '@type': 'type.googleapis.com/google.rpc.QuotaFailure',
      violations: [{ quotaId: `GenerateRequests${period}PerProjectPerModel` }],
    },
    { '@type': 'type.googleapis.com/google.rpc.RetryInfo', retryDelay: '7.5s' },
  ]);

const REFUSALS: Record<Refusal, HttpReply> = {
  'bad-key': error(400, 'API key not valid. Please pass a valid API key.'),
  'no-credit': error(402, 'Your prepayment credits are depleted.'),
  retired: error(404, 'This model is not found for API version v1beta.'),
  'rate-limit': overQuota('PerMinute'),
  'daily-quota': overQuota('PerDay'),
  overloaded: error(503, 'The model is overloaded. Please try again later.'),
  'server-error': error(500, 'An internal error has occurred.'),
};

export function startFakeGemini(options: GeminiOptions = {}): Promise<Fake<GeminiBody>> {
  return startFake<GeminiBody>(
    {
      contentType: 'text/event-stream',
      keepAlive: event({ candidates: [{ content: { role: 'model', parts: [{ text: '' }] } }] }),
      refuse: (refusal) => REFUSALS[refusal],
      serve: ({ path }, response) =>
        !ROUTE.test(path) && sendJson(response, error(404, 'Not found.')),

      read: ({ path, body }) => ({
        model: ROUTE.exec(path)?.[1] ?? '',
        prompt: [body.systemInstruction, ...body.contents]
          .flatMap((content) => content?.parts.map(({ text }) => text) ?? [])
          .join('\n'),
        schema: body.generationConfig.responseJsonSchema,
      }),

      check({ headers, model, schema, body: { contents, generationConfig: config } }) {
        if (options.key && headers['x-goog-api-key'] !== options.key) return REFUSALS['bad-key'];
        if (model !== 'fake-model') return REFUSALS.retired;
        const objection = [
          contents.some(({ role }) => role !== 'user' && role !== 'model') &&
            'Please use a valid role.',
          contents.at(-1)?.role !== 'user' &&
            'Requests ending with a model turn are not supported.',
          ('presencePenalty' in config || 'frequencyPenalty' in config) &&
            'Penalty is not enabled for this model.',
          schema &&
            config.responseMimeType !== 'application/json' &&
            'A response schema needs a JSON mime type.',
          schema && 'responseSchema' in config && 'Only one response schema can be set.',
          schema &&
            nodesOf(schema).some((node) => NOT_HONOURED.some((word) => word in node)) &&
            'Unknown name in schema.',
          options.refuses?.some((name) => name in config) &&
            'Request contains an invalid argument.',
        ].find(Boolean);
        return objection ? error(400, objection) : undefined;
      },

      // Two parts to a chunk, which the SDK's own aggregation gets wrong.
      piece(kind, text, { model }) {
        const thought = kind === 'thought' || undefined;
        const [first = '', ...rest] = text;
        const parts = [first, rest.join('')].map((part) => ({ text: part, thought }));
        const modelVersion = options.reroutedTo ?? model;
        return event({ modelVersion, candidates: [{ content: { role: 'model', parts } }] });
      },

      end(ending, _chat, { prompt, reply }, variant) {
        if (ending === 'stream-error') return event(REFUSALS['server-error'].json);
        const block = BLOCKS[variant % (BLOCKS.length + 1)];
        if (ending === 'refusal' && !block)
          return event({ promptFeedback: { blockReason: 'SAFETY' } });
        const reasons: Record<string, string> = {
          stop: 'STOP',
          length: variant % 2 ? 'CONTINUATION' : 'MAX_TOKENS',
          refusal: block,
        };
        return event({
          candidates: [{ finishReason: reasons[ending] ?? 'MALFORMED_FUNCTION_CALL' }],
          usageMetadata: { totalTokenCount: prompt + reply },
        });
      },
    },
    options,
  );
}
