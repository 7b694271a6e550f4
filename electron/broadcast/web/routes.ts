import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import type { Language } from '../../../shared/language/language.ts';
import type { ExhibitStatus } from '../../../shared/protocol/operator.ts';
import { packageFolder } from '../../support/paths.ts';
import { messageOf } from '../../support/reporting.ts';
import type { WallFeed } from '../broadcaster.ts';
import type { Censor } from '../censor.ts';
import { lookUp, translateWithGlyphs } from './phone-api.ts';

const MAX_QUERY_CHARACTERS = 300;

type FontFormat = 'otf' | 'ttf';

/** What the web view reads. It has no way to change anything. */
export interface WebSource {
  wall: WallFeed;
  language: () => Language;
  censor: Censor;
  status: () => ExhibitStatus;
  buildFont: (language: Language, format: FontFormat) => Promise<Uint8Array>;
}

export class HttpError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, {
    'Content-Type': 'application/json; charset=utf-8',
    'Cache-Control': 'no-store',
  });
  response.end(JSON.stringify(body));
}

function parameter(url: URL, name: string): string {
  const value = url.searchParams.get(name) ?? '';
  if (value.length <= MAX_QUERY_CHARACTERS) return value;
  throw new HttpError(400, `That is too long: the limit is ${MAX_QUERY_CHARACTERS} characters.`);
}

/** Counts and states only: a problem's own words can name folders and addresses. */
function publicStatus(status: ExhibitStatus): object {
  const { state, replay, generation, phase, score } = status;
  const problems = status.problems.filter(({ endedAt }) => endedAt === undefined).length;
  const models = status.models.map(({ provider, model, state }) => ({ provider, model, state }));
  const health = status.health.at(-1) ?? null;
  return { ok: problems === 0, problems, state, replay, generation, phase, models, health, score };
}

type Route = (url: URL, response: ServerResponse) => void | Promise<void>;

function fontRoute(source: WebSource, format: FontFormat): Route {
  let built: { language: Language; count: number; font: Promise<Uint8Array> } | undefined;
  return async (_, response) => {
    const language = source.language();
    const unstruck = new Set(source.wall.state.language.words.map(({ id }) => id));
    const words = language.words.filter(({ id }) => unstruck.has(id));
    if (built?.language !== language || built.count !== words.length)
      built = {
        language,
        count: words.length,
        font: source.buildFont({ ...language, words }, format),
      };
    const font = await built.font;
    response.writeHead(200, {
      'Content-Type': `font/${format}`,
      'Content-Disposition': `attachment; filename="toki-ante-${language.generation}.${format}"`,
      'Cache-Control': 'no-store',
    });
    response.end(font);
  };
}

/** The routes that compute their answer. */
export function apiRoutes(source: WebSource): Map<string, Route> {
  const json =
    (answer: (url: URL) => unknown): Route =>
    (url, response) =>
      sendJson(response, 200, answer(url));
  const translation = (url: URL): unknown => {
    const reverse = url.searchParams.get('reverse') === '1';
    try {
      return source.censor(
        translateWithGlyphs(source.wall.state, source.language(), parameter(url, 'text'), reverse),
      );
    } catch (error) {
      throw new HttpError(400, messageOf(error));
    }
  };
  return new Map([
    ['/status', json(() => publicStatus(source.status()))],
    ['/api/words', json((url) => lookUp(source.wall.state, parameter(url, 'q')))],
    ['/api/translate', json(translation)],
    ['/font.otf', fontRoute(source, 'otf')],
    ['/font.ttf', fontRoute(source, 'ttf')],
  ]);
}

/** The screens, the phone page and their assets. The operator's page is not among them. */
export function pageServer(): (
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
) => void {
  // Without its list of files, sirv also works before the first build and inside an app's archive.
  const files = sirv(join(packageFolder, 'dist/renderer'), {
    dev: true,
    etag: true,
    setHeaders(response, path) {
      // An asset's name changes with its content.
      if (path.startsWith('/assets/'))
        response.setHeader('Cache-Control', 'max-age=31536000, immutable');
    },
  });
  return (url, request, response) => {
    function missing(): void {
      const error = 'There is no such page. The screens are at / and the dictionary at /phone.';
      if (request.headers.accept?.includes('text/html'))
        response.writeHead(404, { 'Content-Type': 'text/plain' }).end(error);
      else sendJson(response, 404, { error });
    }
    request.url = url.pathname.replace(/\b\/$/, '');
    if (url.pathname === '/favicon.ico') response.writeHead(204).end();
    else if (/^\/(phone\/?|assets\/[\w-][\w.-]*)?$/.test(url.pathname))
      files(request, response, missing);
    else missing();
  };
}
