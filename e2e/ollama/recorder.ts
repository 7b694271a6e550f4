import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { request as forwardSecurely } from 'node:https';
import type { AddressInfo } from 'node:net';
import { text as readBody } from 'node:stream/consumers';
import type { OllamaBody } from '../fakes/ollama.ts';

interface Exchange {
  body: OllamaBody;
  /** Whatever has come back so far. */
  reply: string;
  /** The server's own account of a reply that reached its end. */
  end?: { done_reason: string; prompt_eval_duration: number };
}

interface Recorder {
  url: string;
  exchanges: Exchange[];
  close(): void;
}

/** Stands between the app and a real Ollama, and keeps every chat. A break on one side breaks the other. */
export async function startRecorder(upstream: string): Promise<Recorder> {
  const exchanges: Exchange[] = [];
  const send = upstream.startsWith('https:') ? forwardSecurely : forward;

  function listenIn(body: string): (chunk: string) => void {
    const exchange: Exchange = { body: JSON.parse(body), reply: '' };
    exchanges.push(exchange);
    let unread = '';
    return (chunk) => {
      const lines = (unread + chunk).split('\n');
      unread = lines.pop() ?? '';
      for (const line of lines.map((text) => JSON.parse(text))) {
        exchange.reply += line.message?.content ?? '';
        if (line.done) exchange.end = line;
      }
    };
  }

  const server = createServer(async (request, response) => {
    const body = await readBody(request).catch(() => '');
    const hear = request.url === '/api/chat' && body ? listenIn(body) : () => {};
    const onward = send(upstream + request.url, { method: request.method }, (answer) => {
      response.writeHead(answer.statusCode ?? 502, answer.headers);
      answer
        .setEncoding('utf8')
        .on('data', hear)
        .on('error', () => response.destroy());
      answer.pipe(response);
    });
    response.on('close', () => onward.destroy());
    onward.on('error', () => response.destroy()).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    exchanges,
    close: () => server.close().closeAllConnections(),
  };
}
