import type { JsonSchema } from '../../electron/models/providers/dialects.ts';
import type { Refusal } from './faults.ts';
import {
  type Chat,
  type Fake,
  type FakeOptions,
  type HttpReply,
  nodesOf,
  sendJson,
  startFake,
} from './server.ts';

type Flavour = 'openai' | 'claude' | 'deepseek' | 'compatible';

interface OpenAiBody {
  model: string;
  messages: { role: string; content: string }[];
  response_format?: { type: string; json_schema?: { strict?: boolean; schema: JsonSchema } };
  stream_options?: { include_usage?: boolean };
  [parameter: string]: unknown;
}

interface OpenAiOptions extends FakeOptions<OpenAiBody> {
  /** No key is asked for without this. */
  key?: string;
  /** Parameters, or types of response format, that this model does not take. */
  refuses?: string[];
  shutdownDate?: string;
}

const MODEL = 'fake-model';
const SHARED_KEYWORDS = new Set([
  'type',
  'enum',
  'properties',
  'required',
  'additionalProperties',
  'items',
  'anyOf',
]);
const OPENAI_PARAMETERS = new Set(
  `model messages stream stream_options response_format temperature top_p presence_penalty
   frequency_penalty seed stop max_completion_tokens reasoning_effort`.split(/\s+/),
);

const event = (json: unknown): string => `data: ${JSON.stringify(json)}\n\n`;

function error(
  status: number,
  message: string,
  fields = {},
  headers?: HttpReply['headers'],
): HttpReply {
  return {
    status,
    headers,
    json: { error: { message, type: 'invalid_request_error', ...fields } },
  };
}

function isStrict(node: JsonSchema): boolean {
  const fields = Object.keys(node.properties ?? {});
  const closed =
    node.additionalProperties === false && fields.every((name) => node.required?.includes(name));
  return (
    Object.keys(node).every((word) => SHARED_KEYWORDS.has(word)) &&
    (node.type !== 'object' || closed)
  );
}

function outside(body: OpenAiBody, name: string, least: number, most: number): string | false {
  const value = body[name];
  return typeof value === 'number' && (value < least || value > most) && `Invalid ${name} value.`;
}

/** The first thing that each service would object to. */
const OBJECTIONS: Record<Flavour, (chat: Chat<OpenAiBody>) => (string | false | undefined)[]> = {
  openai: ({ body }) => [
    ...Object.keys(body).map(
      (name) => !OPENAI_PARAMETERS.has(name) && `Unknown parameter: '${name}'.`,
    ),
    ...['temperature', 'top_p'].map(
      (name) =>
        name in body &&
        body.reasoning_effort !== 'none' &&
        `Unsupported parameter: '${name}' is not supported with this model.`,
    ),
  ],
  claude: ({ body }) => [
    'temperature' in body &&
      'top_p' in body &&
      '`temperature` and `top_p` cannot both be specified for this model. Please use only one.',
    body.response_format &&
      !body.response_format.json_schema?.strict &&
      'response_format.json_schema.strict: Input should be True',
    body.messages.at(-1)?.role === 'assistant' && 'The conversation must end with a user message.',
  ],
  deepseek: ({ body, prompt }) => [
    body.response_format?.type === 'json_schema' && 'This response_format type is unavailable now',
    body.response_format &&
      !/json/i.test(prompt) &&
      "Prompt must contain the word 'json' in some form.",
  ],
  compatible: () => [],
};

function refusalsOf(
  flavour: Flavour,
  { model, headers }: Chat<OpenAiBody>,
): Record<Refusal, HttpReply[]> {
  const spent = (code: string) =>
    error(429, 'You exceeded your current quota.', { type: 'insufficient_quota', code });
  const limited = (code: string, wait: HttpReply['headers']) =>
    error(429, 'Rate limit reached.', { code }, wait);
  return {
    // Some servers quote the key whole.
    'bad-key': [
      error(401, `Incorrect API key provided: ${headers.authorization?.slice(7)}.`, {
        code: 'invalid_api_key',
      }),
    ],
    'no-credit': {
      openai: [
        'credit_balance_exhausted',
        'project_spend_limit_exceeded',
        'organization_usage_limit_exceeded',
      ].map(spent),
      claude: [
        error(402, 'There is an issue with your billing.', { type: 'billing_error' }),
        error(400, 'You have reached your specified API usage limits.'),
        error(400, 'Your credit balance is too low to access the Anthropic API.'),
      ],
      deepseek: [error(402, 'Insufficient Balance')],
      compatible: [error(402, 'Payment required')],
    }[flavour],
    retired: [
      flavour === 'deepseek'
        ? error(400, 'Model Not Exist')
        : error(404, `The model \`${model}\` does not exist.`, { type: 'not_found_error' }),
    ],
    'rate-limit': [
      limited('rate_limit_exceeded', { 'retry-after': '7' }),
      limited('slow_down', { 'retry-after-ms': '7000' }),
    ],
    'daily-quota': [
      limited('rate_limit_exceeded', { 'retry-after': '3600' }),
      limited('rate_limit_error', {}),
    ],
    overloaded: [
      error(flavour === 'claude' ? 529 : 503, 'Overloaded', { type: 'overloaded_error' }),
    ],
    'server-error': [error(500, 'The server had an error.', { type: 'server_error' })],
  };
}

/** A server that speaks OpenAI's protocol, with the rules and habits of one of its speakers. */
export function startFakeOpenAi(
  flavour: Flavour,
  options: OpenAiOptions = {},
): Promise<Fake<OpenAiBody>> {
  const base = flavour === 'deepseek' ? '' : '/v1';
  const model = options.reroutedTo ?? `${MODEL}-2026-01-01`;
  const delta = (fields: object, finish_reason: string | null = null): string =>
    event({ model, choices: [{ index: 0, delta: fields, finish_reason }] });
  const refuse = (refusal: Refusal, chat: Chat<OpenAiBody>, variant: number): HttpReply => {
    const ways = refusalsOf(flavour, chat)[refusal];
    return ways[variant % ways.length];
  };

  return startFake<OpenAiBody>(
    {
      contentType: 'text/event-stream',
      keepAlive: ': keep-alive\n\n',
      refuse,

      serve({ path }, response) {
        if (path === `${base}/chat/completions`) return false;
        if (path !== `${base}/models`) return sendJson(response, error(404, 'Unknown URL'));
        const data = [{ id: MODEL, shutdown_date: options.shutdownDate ?? null }];
        return sendJson(response, { status: 200, json: { object: 'list', data } });
      },

      read: ({ body }) => ({
        model: body.model,
        prompt: body.messages.map(({ content }) => content).join('\n'),
        schema: body.response_format?.json_schema?.schema,
      }),

      check(chat) {
        const { body, schema, headers } = chat;
        if (options.key && headers.authorization !== `Bearer ${options.key}`)
          return refuse('bad-key', chat, 0);
        if (chat.model !== MODEL) return refuse('retired', chat, 0);
        const objection = [
          ...(options.refuses ?? []).flatMap((name) => [
            name in body && `Unsupported parameter: '${name}'.`,
            name === body.response_format?.type && `response_format '${name}' is not supported.`,
          ]),
          outside(body, 'temperature', 0, 2),
          outside(body, 'top_p', Number.MIN_VALUE, 1),
          outside(body, 'presence_penalty', -2, 2),
          outside(body, 'frequency_penalty', -2, 2),
          schema &&
            !(schema.type === 'object' && nodesOf(schema).every(isStrict)) &&
            'Invalid schema for response_format.',
          ...OBJECTIONS[flavour](chat),
        ].find(Boolean);
        return objection ? error(400, objection) : undefined;
      },

      piece: (kind, text) =>
        delta(kind === 'text' ? { content: text } : { reasoning_content: text }),

      end(ending, { body }, { prompt, reply }, variant) {
        if (ending === 'stream-error')
          return event({ error: { message: 'The server had an error.' } });
        const odd =
          flavour === 'deepseek'
            ? ['insufficient_system_resource', 'aborted']
            : ['tool_calls', 'pause_turn'];
        let last = delta({}, ending === 'unknown-reason' ? odd[variant % 2] : ending);
        if (ending === 'refusal')
          last =
            variant % 2
              ? delta({ refusal: 'No.' }) + delta({}, 'stop')
              : delta({}, 'content_filter');
        const usage = {
          prompt_tokens: prompt,
          completion_tokens: reply,
          total_tokens: prompt + reply,
        };
        return `${last}${body.stream_options?.include_usage ? event({ choices: [], usage }) : ''}data: [DONE]\n\n`;
      },
    },
    options,
  );
}
