import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { CONTENT_SECURITY_POLICY } from '../electron/support/content-policy.ts';
import { prepareShow } from './rig/app.ts';
import { until } from './rig/processes.ts';
import { expect, test } from './rig/test.ts';
import { expectWall, look, managedWindows, wallShowing } from './rig/wall.ts';

test.beforeEach(({ dataFolder }) => prepareShow(dataFolder, { wordsPerMinute: 190 }));

test('a visitor with a keyboard and mouse cannot close, zoom, reload or leave a screen', async ({
  rig,
  launch,
}) => {
  const app = await launch();
  await expectWall(rig, app.electron);
  const before = await look(app.electron);
  const page = await app.page('glyphs');
  const heard = await page.evaluateHandle(() => {
    const types = new Set<string>();
    for (const type of ['keydown', 'mousedown']) addEventListener(type, () => types.add(type));
    return types;
  });

  const xdotool = (command: string) => rig.run('xdotool', ...command.split(' '));
  await xdotool('mousemove 1600 900 click 1');
  await expect.poll(() => heard.evaluate((types) => [...types])).toEqual(['mousedown']);
  await xdotool('key ctrl+w ctrl+q ctrl+r ctrl+shift+r F5 F11 F12 Escape ctrl+m ctrl+shift+i');
  await xdotool('key ctrl+plus ctrl+minus ctrl+minus ctrl+a ctrl+p alt+Left alt alt+F4');
  await xdotool('keydown ctrl click --repeat 4 4 keyup ctrl click 3 click 2 click 8');
  await xdotool('click --repeat 2 1 mousedown 1 mousemove 300 300 mouseup 1');

  await expectWall(rig, app.electron);
  expect(await page.evaluate(() => [devicePixelRatio, innerWidth, `${getSelection()}`])).toEqual([
    1,
    1080,
    '',
  ]);
  expect(await heard.evaluate((types) => [...types])).toEqual(['mousedown']);
  expect((await look(app.electron)).map(({ loadedAt }) => loadedAt)).toEqual(
    before.map(({ loadedAt }) => loadedAt),
  );

  await test.step("the operator's shortcut does get through", async () => {
    await until('the operator window', async () => {
      await xdotool('key ctrl+alt+shift+o');
      return (await managedWindows(rig)).length === 4;
    });
    await app.page('operator');
  });
});

test('a screen can show the wall and do nothing else', async ({ launch }) => {
  const requests: unknown[] = [];
  const server = createServer(({ url }, response) => response.end(String(requests.push(url))));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const outside = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const app = await launch();
  const page = await app.page('transcript');
  const home = 'toki-ante://app/index.html?screen=transcript';

  await test.step('it is sandboxed, and has the bridge alone', async () => {
    expect(page.url()).toBe(home);
    const reach = await page.evaluate(() => ({
      globals: ['require', 'process', 'Buffer', 'operator'].filter((name) => name in window),
      bridge: Object.keys(window.wall ?? {}),
    }));
    expect(reach).toEqual({ globals: [], bridge: ['subscribe'] });
    const preferences = await app.electron.evaluate(({ webContents }) =>
      webContents.getAllWebContents().map((contents) => contents.getLastWebPreferences()),
    );
    const locked = { sandbox: true, contextIsolation: true, nodeIntegration: false };
    expect(preferences).toMatchObject([locked, locked, locked]);
  });

  await test.step('the protocol serves the built pages alone, with the policy', async () => {
    const fetched = (url: string) =>
      app.electron.evaluate(async ({ net }, url) => {
        const { status, headers } = await net.fetch(url);
        return [status, headers.get('content-security-policy')];
      }, url);
    expect(await fetched(home)).toEqual([200, CONTENT_SECURITY_POLICY]);
    for (const path of ['app/../node/main.js', 'app/..%2fnode%2fmain.js', 'other/index.html']) {
      expect((await fetched(`toki-ante://${path}`))[0], path).toBe(404);
    }
  });

  await test.step('inline code and outside requests are refused', async () => {
    const violations = await page.evaluateHandle((outside) => {
      const seen = new Set<string>();
      addEventListener('securitypolicyviolation', (event) => seen.add(event.effectiveDirective));
      const add = (tag: string, fields: object) =>
        document.head.append(Object.assign(document.createElement(tag), fields));
      add('script', { textContent: 'document.title = "ran"' });
      add('img', { src: outside });
      add('iframe', { src: outside });
      fetch(outside).catch(() => undefined);
      return seen;
    }, outside);
    await expect
      .poll(() => violations.evaluate((seen) => [...seen].sort()))
      .toEqual(['connect-src', 'frame-src', 'img-src', 'script-src-elem']);
    expect(await page.title()).not.toBe('ran');
    await expect(app.electron.evaluate(({ net }, url) => net.fetch(url), outside)).rejects.toThrow(
      'ERR_BLOCKED_BY_CLIENT',
    );
  });

  await test.step('every permission is denied', async () => {
    const answers = await page.evaluate(async () => {
      const names = ['geolocation', 'camera', 'microphone', 'clipboard-read'] as PermissionName[];
      const states = await Promise.all(names.map((name) => navigator.permissions.query({ name })));
      return [...states.map(({ state }) => state), await Notification.requestPermission()];
    });
    expect(answers).toEqual(Array(5).fill('denied'));
  });

  await test.step('it cannot open a window or go elsewhere', async () => {
    expect(await page.evaluate((url) => window.open(url), outside)).toBeNull();
    for (const url of [outside, 'toki-ante://app/operator.html']) {
      const attempt = await app.electron.evaluateHandle(({ webContents }, home) => {
        const contents = webContents.getAllWebContents().find((one) => one.getURL() === home);
        const refused = new Promise((resolve) =>
          contents?.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
        );
        return { refused };
      }, home);
      await page.evaluate((url) => location.assign(url), url);
      expect(await app.electron.evaluate((_electron, { refused }) => refused, attempt)).toBe(true);
    }
    await wallShowing(app.electron);
    expect(requests).toEqual([]);
  });

  await test.step('another window gets neither the wall nor the controls', async () => {
    await app.electron.evaluate(({ app }) => app.emit('activate', {}, true));
    const operator = await app.page('operator');
    await operator.waitForFunction(() => 'operator' in window);
    expect(await operator.evaluate(() => 'wall' in window)).toBe(false);
    const answer = await app.electron.evaluate(async ({ app, BrowserWindow }) => {
      const preload = `${app.getAppPath()}/dist/preload/preload.cjs`;
      const stranger = new BrowserWindow({ show: false, webPreferences: { preload } });
      await stranger.loadURL('toki-ante://app/operator.html');
      return stranger.webContents.executeJavaScript(
        `operator.command({ type: 'pause' }).then(() => 'obeyed', String)`,
      );
    });
    expect(answer).toContain('No handler registered');
    await wallShowing(app.electron, (looks) => looks.every(({ state }) => state === 'running'));
  });
});
