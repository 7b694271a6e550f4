import { once } from 'node:events';
import { type IncomingMessage, request, type RequestOptions } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { ExhibitStatus } from '../../shared/protocol/operator.ts';
import type { WallMessage } from '../../shared/protocol/wall.ts';
import { emptyWall, language, speaker } from './wall.fixture.ts';
import { startWebView, type WebViewOptions } from './web-view.ts';

const status = {
  state: 'running',
  generation: 3,
  health: [],
  models: [
    { provider: 'openai', model: 'some-model', state: 'failing', detail: 'at secret.example' },
  ],
  problems: [{ key: 'disk', message: '/secret/folder is full', remedy: '', since: 1 }],
} as unknown as ExhibitStatus;

async function serve(limits: WebViewOptions['limits'] = {}) {
  const wall = emptyWall();
  const buildFont = vi.fn(async () => new Uint8Array([1, 2, 3]));
  const source = {
    wall,
    buildFont,
    language: () => language,
    status: () => status,
    censor: <T>(shown: T) => shown,
  };
  const view = await startWebView({ ...source, port: 0, network: false, limits });
  onTestFinished(() => view.close());
  async function open(path: string, options: RequestOptions = {}) {
    const [response] = await once(
      request(view.address, { path, agent: false, ...options }).end(),
      'response',
    );
    return (response as IncomingMessage).on('error', () => {});
  }
  const get = async (path: string, options?: RequestOptions) => {
    const response = await open(path, options);
    return { code: response.statusCode, body: await text(response) };
  };
  async function watch() {
    let received = '';
    const response = (await open('/events'))
      .setEncoding('utf8')
      .on('data', (chunk) => (received += chunk));
    const messages = (): WallMessage[] =>
      [...received.matchAll(/^data: (.*)\n\n/gm)].map(([, json]) => JSON.parse(json));
    return { response, messages };
  }
  return { wall, view, source, open, get, watch };
}

test('a browser gets the whole wall, then events, and the whole wall again when it comes back', async () => {
  const { wall, watch } = await serve();
  const first = await watch();
  wall.publish({ type: 'turn-began', speaker: speaker('1.1') });
  await expect.poll(() => first.messages().map(({ type }) => type)).toEqual(['state', 'event']);
  first.response.destroy();
  wall.publish({ type: 'turn-began', speaker: speaker('1.2') });
  const second = await watch();
  await expect
    .poll(second.messages)
    .toMatchObject([{ state: { entries: [{ id: '1.1' }, { id: '1.2' }] } }]);
});

test('it is read-only, answers to this machine’s names only, and serves nothing but its pages', async () => {
  const { view, get } = await serve();
  expect(view.address).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(view.phoneAddress()).toBeNull();
  expect((await get('/status', { method: 'POST' })).code).toBe(405);
  expect((await get('/status', { headers: { host: 'elsewhere.example' } })).code).toBe(403);
  for (const path of [
    '/operator.html',
    '/operator',
    '/assets/../../../package.json',
    '/assets/..%2f..%2fnode/cli.js',
    '//',
  ]) {
    expect((await get(path)).code).toBe(404);
  }
});

test('the status counts problems without repeating them', async () => {
  const { body } = await (await serve()).get('/status');
  expect(JSON.parse(body)).toMatchObject({ ok: false, problems: 1, generation: 3 });
  expect(body).not.toContain('secret');
});

test('a word that is off the wall is not in the font', async () => {
  const { get, source } = await serve();
  await get('/font.ttf');
  const { state } = source.wall;
  source.wall.reset({
    ...state,
    language: { ...state.language, words: state.language.words.slice(1) },
  });
  await get('/font.ttf');
  expect(source.buildFont.mock.calls.map(([{ words }]) => words.length)).toEqual([120, 119]);
});

test('a phone can look up, translate and download, and the font is built once', async () => {
  const { get, source } = await serve();
  const json = async (path: string) => JSON.parse((await get(path)).body);
  expect((await json('/api/words?q=%20Fish')).words[0].spelling).toBe('kala');
  const translation = await json('/api/translate?text=I+see+the+fish');
  expect(translation.text).toMatch(/^mi lukin e kala/);
  expect(Object.keys(translation.glyphs).sort()).toEqual(['e', 'kala', 'lukin', 'mi']);
  expect((await json(`/api/translate?text=${'a'.repeat(301)}`)).error).toContain('300 characters');
  expect((await json(`/api/translate?text=${'big+'.repeat(21)}`)).error).toContain('20 words');
  expect(await Promise.all([get('/font.otf'), get('/font.otf')])).toMatchObject([
    { code: 200 },
    { code: 200 },
  ]);
  expect(source.buildFont).toHaveBeenCalledOnce();
});

test('requests past the rate are refused', async () => {
  const { get } = await serve({ queriesPerMinute: 2 });
  const codes = [await get('/status'), await get('/status'), await get('/status')].map(
    ({ code }) => code,
  );
  expect(codes).toEqual([200, 200, 429]);
});

test('a browser that stops reading is dropped, and its place goes to the next', async () => {
  const { wall, open } = await serve({ viewers: 1, patienceMilliseconds: 50 });
  const codeOfNext = async () => (await open('/events')).statusCode;
  expect(await codeOfNext()).toBe(200);
  expect(await codeOfNext()).toBe(503);
  const pieces = [{ text: 'x'.repeat(1_000_000) }];
  for (let at = 0; at < 40; at++) wall.publish({ type: 'turn-text', id: 'none', pieces });
  await expect.poll(codeOfNext).toBe(200);
});

test('200 browsers each get every event', async () => {
  const { wall, watch } = await serve();
  const browsers = await Promise.all(Array.from({ length: 200 }, watch));
  for (let at = 0; at < 5; at++) wall.publish({ type: 'interlude' });
  for (const browser of browsers) {
    await expect
      .poll(() => browser.messages().map(({ sequence }) => sequence))
      .toEqual([0, 1, 2, 3, 4, 5]);
  }
});

test('a port that is taken is named', async () => {
  const { view, source } = await serve();
  const port = Number(new URL(view.address).port);
  await expect(startWebView({ ...source, port, network: false })).rejects.toThrow(
    `Port ${port} is already in use`,
  );
});
