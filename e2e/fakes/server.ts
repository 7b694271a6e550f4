import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { text as readBody } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import type { JsonSchema } from '../../electron/models/providers/dialects.ts';
import { createRandom } from '../../shared/random.ts';
import {
  type Ending,
  type Fault,
  type Performance,
  type Refusal,
  REFUSALS,
  SPOILERS,
} from './faults.ts';
import { inventTurn, inventValue } from './replies.ts';

export interface Incoming<Body> {
  path: string;
  headers: IncomingHttpHeaders;
  body: Body;
}

/** A chat request that a fake received. */
export interface Chat<Body> extends Incoming<Body> {
  model: string;
  /** All its messages, one after another. */
  prompt: string;
  schema?: JsonSchema;
  fault?: Fault;
  /** Whether its response is still open. */
  open: boolean;
}

export interface HttpReply {
  status: number;
  json: unknown;
  headers?: Record<string, string>;
}

/** One provider's side of the wire. Where it has several ways to fail, `variant` picks one. */
export interface Protocol<Body> {
  contentType: string;
  keepAlive: string;
  /** Answers anything that is not a chat; returns false for a chat. */
  serve(request: Incoming<Body>, response: ServerResponse): boolean;
  read(request: Incoming<Body>): Pick<Chat<Body>, 'model' | 'prompt' | 'schema'>;
  /** What the real service would find wrong with a request. */
  check(chat: Chat<Body>): HttpReply | undefined;
  refuse(refusal: Refusal, chat: Chat<Body>, variant: number): HttpReply;
  piece(kind: 'text' | 'thought', text: string, chat: Chat<Body>): string;
  end(
    ending: Ending,
    chat: Chat<Body>,
    tokens: { prompt: number; reply: number },
    variant: number,
  ): string;
}

export interface FakeOptions<Body> {
  /** Unlimited by default. A token is four characters. */
  tokensPerSecond?: number;
  /** Undefined leaves it to the fake, which speaks a varied turn or fills in the schema. */
  reply?: (chat: Chat<Body>) => string | undefined | Promise<string | undefined>;
  fault?: (chat: Chat<Body>) => Fault | undefined;
  /** The model that a paid service says is answering, if not the one asked for. */
  reroutedTo?: string;
  port?: number;
}

export interface Fake<Body> {
  url: string;
  port: number;
  /** The latest chat requests, oldest first. */
  requests: Chat<Body>[];
  /** Spoils the next requests, one fault each. */
  failNext(...faults: Fault[]): void;
  openConnections(): number;
  close(): Promise<void>;
}

const REQUESTS_KEPT = 5000;

export function sendJson(response: ServerResponse, { status, json, headers }: HttpReply): true {
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers });
  response.end(JSON.stringify(json));
  return true;
}

const tokensOf = (text: string): string[] => text.match(/.{1,4}/gsu) ?? [];
/** Where nothing is timed, fewer pieces make a quicker test. They end anywhere, as real ones do. */
const phrasesOf = (text: string): string[] => text.match(/.{1,40}/gsu) ?? [];

export async function startFake<Body>(
  protocol: Protocol<Body>,
  options: FakeOptions<Body>,
): Promise<Fake<Body>> {
  const random = createRandom('fake provider');
  const requests: Chat<Body>[] = [];
  const planned: Fault[] = [];
  const variants = new Map<Fault | undefined, number>();
  const sockets = new Set<Socket>();

  async function perform(
    chat: Chat<Body>,
    response: ServerResponse,
    { text, thought = '', ending }: Performance,
    variant: number,
  ): Promise<void> {
    const split = options.tokensPerSecond ? tokensOf : phrasesOf;
    const pieces = [
      ...split(thought).map((part) => protocol.piece('thought', part, chat)),
      ...split(text).map((part) => protocol.piece('text', part, chat)),
    ];
    response.writeHead(200, { 'content-type': protocol.contentType });
    if (options.tokensPerSecond) {
      const start = performance.now();
      for (const [at, piece] of pieces.entries()) {
        await delay(
          Math.max(0, start + ((at + 1) * 1000) / options.tokensPerSecond - performance.now()),
        );
        if (!chat.open) return;
        response.write(piece);
      }
    } else response.write(pieces.join(''));
    const tokens = {
      prompt: Math.ceil(chat.prompt.length / 4),
      reply: tokensOf(thought + text).length,
    };
    if (ending === 'reset') response.write('', () => response.destroy());
    else if (ending === 'unfinished') response.end();
    else if (ending !== 'stall') response.end(protocol.end(ending, chat, tokens, variant));
  }

  async function answer(request: Incoming<Body>, response: ServerResponse): Promise<unknown> {
    if (protocol.serve(request, response)) return;
    const chat: Chat<Body> = { ...request, ...protocol.read(request), open: !response.closed };
    response.on('close', () => (chat.open = false));
    if (requests.push(chat) > REQUESTS_KEPT) requests.shift();
    const objection = protocol.check(chat);
    if (objection) return sendJson(response, objection);

    const fault = (chat.fault = planned.shift() ?? options.fault?.(chat));
    const variant = variants.get(fault) ?? 0;
    variants.set(fault, variant + 1);
    const refusal = REFUSALS.find((known) => known === fault);
    if (refusal) return sendJson(response, protocol.refuse(refusal, chat, variant));
    if (fault === 'hang') return;
    if (fault === 'proxy-page')
      return response
        .writeHead(502, { 'content-type': 'text/html' })
        .end('<html>Bad Gateway</html>');
    if (fault === 'keep-alive') {
      response.writeHead(200, { 'content-type': protocol.contentType });
      const filler = setInterval(() => response.write(protocol.keepAlive), 10);
      return response.on('close', () => clearInterval(filler));
    }
    const text =
      (await options.reply?.(chat)) ??
      (chat.schema ? JSON.stringify(inventValue(chat.schema, random)) : inventTurn(random));
    const spoil = Object.entries(SPOILERS).find(([name]) => name === fault)?.[1];
    return perform(chat, response, spoil?.(text) ?? { text, ending: 'stop' }, variant);
  }

  const server = createServer((request, response) => {
    readBody(request)
      .then((body) =>
        answer(
          { path: request.url ?? '', headers: request.headers, body: JSON.parse(body || '{}') },
          response,
        ),
      )
      .catch((error: Error) => response.destroy(error));
  });
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
  });
  await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;

  return {
    url: `http://127.0.0.1:${port}`,
    port,
    requests,
    failNext: (...faults) => void planned.push(...faults),
    openConnections: () => sockets.size,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

/** Every object in a schema, itself included. */
export function nodesOf(schema: JsonSchema): JsonSchema[] {
  const children = [
    ...Object.values(schema.properties ?? {}),
    ...(schema.anyOf ?? []),
    ...(schema.items ? [schema.items] : []),
  ];
  return [schema, ...children.flatMap(nodesOf)];
}
