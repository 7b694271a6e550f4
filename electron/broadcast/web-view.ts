import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { CONTENT_SECURITY_POLICY } from '../support/content-policy.ts';
import { codeOf } from '../support/reporting.ts';
import { streamWall } from './web/event-stream.ts';
import { isOwnHost, networkAddresses } from './web/hosts.ts';
import { apiRoutes, HttpError, pageServer, sendJson, type WebSource } from './web/routes.ts';

const LIMITS = {
  viewers: 256,
  /** Not applied to this machine, where a proxy may stand for many browsers. */
  viewersPerAddress: 12,
  filesPerMinute: 6000,
  queriesPerMinute: 240,
  /** How long a browser may leave the wall's events unread. */
  patienceMilliseconds: 15_000,
};

const LOOPBACK = '127.0.0.1';

export interface WebViewOptions extends WebSource {
  port: number;
  /** Whether to listen to the gallery's network as well as to this machine. */
  network: boolean;
  limits?: Partial<typeof LIMITS>;
}

export interface WebView {
  /** Where a browser on this machine finds it. */
  address: string;
  /** Where a visitor's phone finds it, if one can. */
  phoneAddress(): string | null;
  close(): Promise<void>;
}

function rateLimit(points: number): (address: string) => Promise<unknown> {
  const limiter = new RateLimiterMemory({ points, duration: 60 });
  return (address) =>
    limiter.consume(address).catch(() => {
      throw new HttpError(429, 'Too many requests. Try again in a minute.');
    });
}

async function listen(server: Server, port: number, network: boolean): Promise<void> {
  await once(server.listen(port, network ? '0.0.0.0' : LOOPBACK), 'listening').catch(
    (error: unknown) => {
      if (codeOf(error) !== 'EADDRINUSE') throw error;
      throw new Error(`Port ${port} is already in use by another program.`, { cause: error });
    },
  );
}

/** Rejects if the port cannot be had, so that a command can fail before it changes anything. */
export async function checkPort(port: number): Promise<void> {
  const server = createServer();
  await listen(server, port, false);
  await once(server.close(), 'close');
}

export async function startWebView(options: WebViewOptions): Promise<WebView> {
  const { wall, port, network } = options;
  const limits = { ...LIMITS, ...options.limits };
  const routes = apiRoutes(options);
  const servePage = pageServer();
  const [countFile, countQuery] = [
    rateLimit(limits.filesPerMinute),
    rateLimit(limits.queriesPerMinute),
  ];
  const viewers = new Map<ServerResponse, string>();

  function admit(response: ServerResponse, address: string): void {
    if (response.closed) return;
    const own = [...viewers.values()].filter((other) => other === address).length;
    if (
      viewers.size >= limits.viewers ||
      (address !== LOOPBACK && own >= limits.viewersPerAddress)
    ) {
      throw new HttpError(503, 'Too many people are watching. Try again in a minute.');
    }
    viewers.set(response, address);
    response.once('close', () => viewers.delete(response));
    streamWall(wall, response, limits.patienceMilliseconds);
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!isOwnHost(request.headers.host, network))
      throw new HttpError(403, 'That host name is not this machine.');
    if (request.method !== 'GET' && request.method !== 'HEAD')
      throw new HttpError(405, 'The web view is read-only.');
    if (!request.url?.startsWith('/')) throw new HttpError(400, 'That is not a path.');
    const url = new URL(`http://localhost${request.url}`);
    const address = request.socket.remoteAddress ?? '';
    const route = routes.get(url.pathname);
    await (route ? countQuery(address) : countFile(address));
    if (route) await route(url, response);
    else if (url.pathname === '/events' && request.method === 'GET') admit(response, address);
    else servePage(url, request, response);
  }

  const server = createServer(
    { headersTimeout: 10_000, requestTimeout: 10_000 },
    (request, response) => {
      response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
      response.setHeader('X-Content-Type-Options', 'nosniff');
      answer(request, response).catch((error: unknown) => {
        if (response.headersSent) response.destroy();
        else if (error instanceof HttpError)
          sendJson(response, error.status, { error: error.message });
        else sendJson(response, 500, { error: 'That could not be done just now.' });
      });
    },
  );
  // A browser opens up to six connections while it loads a page.
  server.maxConnections = limits.viewers * 6;
  await listen(server, port, network);
  const at = (host: string): string => `http://${host}:${(server.address() as AddressInfo).port}/`;
  return {
    address: at(LOOPBACK),
    phoneAddress() {
      const [host] = network ? networkAddresses() : [];
      return host ? `${at(host)}phone` : null;
    },
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
