import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { protocol, type WebPreferences } from 'electron';
import { CONTENT_SECURITY_POLICY } from '../support/content-policy.ts';
import { packageFolder } from '../support/paths.ts';

const SCHEME = 'toki-ante';
const ORIGIN = `${SCHEME}://app`;

/** The shape of a built file's path. It has no room for "..", escapes or further folders. */
const BUILT_FILE = /^\/(assets\/)?[\w-]+(\.[\w-]+)+$/;

const CONTENT_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};

export const pageUrl = (page: string): string => `${ORIGIN}/${page}`;

export const builtFile = (path: string): string => join(packageFolder, 'dist/renderer', path);

/** For every window. Most are Electron's defaults, stated so that they cannot drift. */
export const lockedPreferences: WebPreferences = {
  preload: join(packageFolder, 'dist/preload/preload.cjs'),
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webSecurity: true,
  webviewTag: false,
  webgl: false,
  devTools: false,
  disableDialogs: true,
  spellcheck: false,
  // Otherwise only a script's top level is cached, and React is compiled afresh in each screen.
  v8CacheOptions: 'bypassHeatCheckAndEagerCompile',
};

/** Must run before the app is ready. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

async function respond({ url, method }: Request): Promise<Response> {
  const { pathname } = new URL(url);
  const type = CONTENT_TYPES[extname(pathname)];
  const allowed = method === 'GET' && url.startsWith(pageUrl('')) && BUILT_FILE.test(pathname);
  const body = allowed && type ? await readFile(builtFile(pathname)).catch(() => null) : null;
  return new Response(body, {
    status: body ? 200 : 404,
    headers: {
      'Content-Type': type ?? 'text/plain',
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    },
  });
}

export function servePages(): void {
  protocol.handle(SCHEME, respond);
}
