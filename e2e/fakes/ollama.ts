import type { ServerResponse } from 'node:http';
import type { JsonSchema } from '../../electron/models/providers/dialects.ts';
import {
  type Fake,
  type FakeOptions,
  type HttpReply,
  nodesOf,
  type Protocol,
  sendJson,
  startFake,
} from './server.ts';

export interface OllamaBody {
  model: string;
  /** What the SDK calls the model in a pull. */
  name?: string;
  messages?: { role: string; content: string }[];
  format?: JsonSchema | string;
  options?: Record<string, number>;
  think?: boolean;
  keep_alive?: string | number;
}

interface FakeModel {
  name: string;
  size?: number;
  capabilities?: string[];
  remote_host?: string;
}

interface OllamaOptions extends FakeOptions<OllamaBody> {
  /** What is installed. One chat model by default. */
  models?: (string | FakeModel)[];
  /** What can be pulled. */
  library?: string[];
}

export type FakeOllama = Fake<OllamaBody> & { models: FakeModel[] };

const line = (json: unknown): string => `${JSON.stringify(json)}\n`;
const error = (status: number, message: string): HttpReply => ({
  status,
  json: { error: message },
});
const tagged = (name: string): string => (name.includes(':') ? name : `${name}:latest`);
const notFound = (name: string) => error(404, `model "${name}" not found, try pulling it first`);

export async function startFakeOllama(options: OllamaOptions = {}): Promise<FakeOllama> {
  const models = (options.models ?? ['fake-model:latest']).map((model): FakeModel => {
    const given = typeof model === 'string' ? { name: model } : model;
    return { size: 1e8, capabilities: ['completion'], ...given, name: tagged(given.name) };
  });
  const find = (name: string) => models.find((model) => model.name === tagged(name).toLowerCase());

  function pull(name: string, response: ServerResponse): true {
    response.writeHead(200, { 'content-type': 'application/x-ndjson' });
    response.write(line({ status: 'pulling manifest' }));
    if (!options.library?.includes(name)) {
      response.end(line({ error: 'pull model manifest: file does not exist' }));
      return true;
    }
    for (const [digest, total] of [
      ['sha256:aa', 9000],
      ['sha256:bb', 1000],
    ] as const)
      for (const completed of [undefined, total / 2, total])
        response.write(line({ status: `pulling ${digest}`, digest, total, completed }));
    models.push({ name: tagged(name), size: 1e8, capabilities: ['completion'] });
    const steps = ['verifying sha256 digest', 'writing manifest', 'success'];
    response.end(steps.map((status) => line({ status })).join(''));
    return true;
  }

  const protocol: Protocol<OllamaBody> = {
    contentType: 'application/x-ndjson',
    keepAlive: line({ message: { role: 'assistant', content: '' }, done: false }),

    serve({ path, body }, response) {
      const ok = (json: unknown) => sendJson(response, { status: 200, json });
      if (path === '/api/chat') return false;
      if (path === '/api/version') return ok({ version: '0.11.4' });
      if (path === '/api/pull') return pull(body.name ?? body.model, response);
      if (path === '/api/tags')
        return ok({
          models: models.map(({ name, size, remote_host }) => ({
            name,
            model: name,
            size,
            remote_host,
          })),
        });
      if (path === '/api/show') {
        const model = find(body.model);
        if (model) return ok({ capabilities: model.capabilities });
        return sendJson(response, error(404, `model '${body.model}' not found`));
      }
      response.writeHead(404, { 'content-type': 'text/plain' }).end('404 page not found');
      return true;
    },

    read: ({ body }) => ({
      model: body.model,
      prompt: (body.messages ?? []).map(({ content }) => content).join('\n'),
      schema: typeof body.format === 'object' ? body.format : undefined,
    }),

    check({ model: name, body, schema }) {
      if (!/^[\w./:-]+$/.test(name)) return error(400, 'model is required');
      const model = find(name);
      if (!model) return notFound(name);
      if (model.capabilities?.includes('completion') === false)
        return error(400, `"${name}" does not support chat`);
      if (body.think && !model.capabilities?.includes('thinking'))
        return error(400, `registry.ollama.ai/library/${model.name} does not support thinking`);
      // The server has sent its headers by the time it reads the schema.
      // Version 0.11.4 takes a long string, but later ones are reported not to.
      const tooHard = (node: JsonSchema & { pattern?: string }) =>
        (node.maxLength ?? 0) >= 2000 || !/^\^.*\$$/.test(node.pattern ?? '^$') || '$ref' in node;
      if (schema && nodesOf(schema).some(tooHard))
        return error(200, 'invalid JSON schema in format');
      return undefined;
    },

    refuse: (refusal, { model }) =>
      ({
        'bad-key': error(401, 'unauthorized'),
        'no-credit': error(402, 'payment required'),
        retired: notFound(model),
        'rate-limit': { ...error(429, 'too many requests'), headers: { 'retry-after': '7' } },
        'daily-quota': { ...error(429, 'too many requests'), headers: { 'retry-after': '3600' } },
        overloaded: error(503, 'server busy, please try again.  maximum pending requests exceeded'),
        'server-error': error(500, 'model requires more system memory than is available'),
      })[refusal],

    piece: (kind, text, { model }) =>
      line({
        model,
        message: {
          role: 'assistant',
          content: '',
          [kind === 'text' ? 'content' : 'thinking']: text,
        },
        done: false,
      }),

    end(ending, { model }, tokens, variant) {
      const reasons = [
        'an error was encountered while running the model',
        'token repeat limit reached',
      ];
      if (ending === 'stream-error') return line({ error: reasons[variant % 2] });
      return line({
        model,
        message: { role: 'assistant', content: '' },
        done: true,
        // Ollama has no reason for a refusal, and old builds gave none at all after a runaway.
        done_reason:
          ending === 'unknown-reason' ? undefined : ending === 'length' ? 'length' : 'stop',
        prompt_eval_count: tokens.prompt,
        eval_count: tokens.reply,
      });
    },
  };

  return { ...(await startFake(protocol, options)), models };
}
