import { once } from 'node:events';
import { appendFile, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import type { Locator, Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { type FakeOllama, startFakeOllama } from './fakes/ollama.ts';
import { type App, prepareShow } from './rig/app.ts';
import { ending } from './rig/processes.ts';
import type { Rig } from './rig/rig.ts';
import { expect, test } from './rig/test.ts';

const KEY = 'correct-horse-battery';
const HOOK_PATH = '/hook/staple-0123';

const button = (within: Pick<Page, 'getByRole'>, name: string) =>
  within.getByRole('button', { name, exact: true });
const row = (page: Page, name: string | RegExp) => page.getByRole('group', { name });
const link = (page: Page, name: string) => page.getByRole('navigation').getByRole('link', { name });
const visit = (page: Page, name: string) => link(page, name).click();

async function confirm(page: Page, asker: Locator) {
  await asker.click();
  await page.getByRole('dialog').getByRole('button').last().click();
}

interface Scene {
  app: App;
  rig: Rig | undefined;
  desk: Page;
  wall: Locator;
  ollama: FakeOllama;
  alerts: unknown[];
  dataFolder: string;
}

/** Playwright's own clicks also reach a window that the wall covers. The X pointer's do not. */
async function expectInFront({ app, rig, desk }: Scene, name: string) {
  if (!rig) return visit(desk, name);
  const window = await app.electron.browserWindow(desk);
  await expect(async () => {
    const { x, y } = await window.evaluate((one) => one.getContentBounds());
    const box = await link(desk, name).boundingBox();
    const at = [x + (box?.x ?? 0) + 40, y + (box?.y ?? 0) + 16].map(Math.round);
    await rig.run('xdotool', 'mousemove', ...at, 'click', 1);
    await expect(link(desk, name)).toHaveAttribute('aria-current', 'page', { timeout: 3000 });
  }).toPass({ timeout: 30_000 });
}

async function walkThrough(scene: Scene) {
  const { app, desk, wall } = scene;
  await expect(desk.getByRole('heading', { name: 'Welcome' })).toBeVisible();
  await expect(wall.locator('[data-entry=turn]').first()).toBeVisible();
  await button(desk, 'Swap transcript and glyphs').click();
  const leftOf = (screen: Locator) => screen.evaluate(() => window.screenX);
  const glyphs = (await app.page('glyphs')).locator('body');
  await expect.poll(async () => (await leftOf(wall)) - (await leftOf(glyphs))).toBeGreaterThan(0);

  await button(desk, 'Next').click();
  await expect(row(desk, 'ollama:auto')).toContainText('has no chat model');
  await desk.getByLabel('Model to download').fill('ollama run pebble:1b');
  await desk.keyboard.press('Enter');
  await expect(row(desk, 'ollama:auto')).toContainText(/pebble:1b.*Working/);

  await button(desk, '4. Leaving it').click();
  await button(desk, 'Check now').click();
  await expect(desk.getByRole('listitem').last()).toContainText('ollama:autoIt answers.');
  await expectInFront(scene, 'This computer');
}

async function figures({ desk, wall }: Scene) {
  await expect(desk.getByRole('progressbar', { name: 'Discussing sounds' })).toBeVisible();
  await expect(desk.getByText(/Toki Ante uses [1-9]/)).toBeVisible();
  await visit(desk, 'Models');
  await expect(row(desk, 'ollama:auto')).toContainText(/has used [1-9][\d,]* tokens today/);
  await visit(desk, 'Settings');
  await desk.getByRole('spinbutton', { name: 'Words a minute' }).fill('200');
  await desk.keyboard.press('Enter');
  await visit(desk, 'The show');
  await button(desk, 'Skip to next step').click();
  await expect(wall.locator('[data-entry=turn]').first()).toBeVisible();
  await button(desk, 'Pause').click();
  await expect(wall).toHaveAttribute('data-state', 'paused');
  await visit(desk, 'The language');
  await expect(desk.getByRole('figure', { name: 'Living words' })).toContainText(
    '120 at the start',
  );
}

async function striking({ app, desk, wall }: Scene) {
  const cell = (await app.page('dictionary')).locator('[data-word=kili]');
  const spelling = (await cell.getAttribute('data-spelling')) ?? '';
  await desk.getByLabel('Find a word').fill(spelling);
  await button(desk, `Strike ${spelling}`).first().click();
  await expect(cell).toHaveCount(0);
  await button(row(desk, `${spelling}, “`), 'Restore').click();
  await expect(cell).toHaveCount(1);

  const turns = () => wall.locator('[data-entry=turn]').allTextContents();
  const before = await turns();
  await desk
    .getByRole('button', { name: /^Strike .* remark$/ })
    .first()
    .click();
  await expect.poll(turns).not.toContain(before.at(-1));
  await desk.getByRole('button', { name: /^Restore .* remark$/ }).click();
  await expect.poll(turns).toContain(before.at(-1));
}

async function secrets({ desk, dataFolder }: Scene) {
  await visit(desk, 'Models');
  await desk.getByLabel('Key for Claude').fill(KEY);
  await button(row(desk, 'Claude'), 'Save key').click();
  await expect(desk.getByLabel('Key for Claude')).toHaveAttribute('placeholder', 'a key is set');
  expect(await readFile(join(dataFolder, 'keys.toml'), 'utf8')).toContain(KEY);
  const shown = JSON.stringify(await desk.evaluate('operator.view()')) + (await desk.content());

  await visit(desk, 'This computer');
  await button(desk, 'Save diagnostics').click();
  await expect(button(desk, 'Show me')).toBeVisible();
  const [name = ''] = await readdir(join(dataFolder, 'diagnostics'));
  const bundle = unzipSync(await readFile(join(dataFolder, 'diagnostics', name)));
  expect(Object.keys(bundle)).toEqual(['report.json', 'settings.json', 'logs/toki-ante.log']);
  const everything = [shown, ...Object.values(bundle).map((file) => strFromU8(file))].join();
  for (const secret of [KEY, HOOK_PATH]) expect(everything.includes(secret), secret).toBe(false);
}

async function earlierRuns({ desk }: Scene) {
  await visit(desk, 'The show');
  await confirm(desk, button(desk, 'Restart run'));
  await expect(desk.getByRole('status')).toContainText('A new run has begun');
  await visit(desk, 'Earlier runs');
  const runs = desk.getByRole('region');
  await expect(runs).toHaveCount(2);
  await button(runs.last(), 'Replay').click();
  await expect(desk.getByRole('navigation')).toContainText('being replayed');
  await button(desk, 'Back to the live run').click();
  await expect(runs.first()).toContainText('On the wall');
  await confirm(desk, button(runs.last(), 'Branch'));
  await expect(runs).toHaveCount(3);
  await button(runs.last(), 'Resume').click();
  await expect(runs.last()).toContainText('On the wall');
}

async function settings({ desk, ollama, dataFolder }: Scene) {
  ollama.models.push({ name: 'boulder:9b', size: 1, capabilities: ['completion'] });
  await visit(desk, 'Settings');
  await desk.getByRole('spinbutton', { name: 'Exchanges' }).fill('99');
  await button(desk, 'Save').click();
  await expect(desk.getByRole('status')).toContainText('“Exchanges” must be at most 20');
  await desk.getByRole('spinbutton', { name: 'Exchanges' }).fill('3');
  await desk.getByRole('spinbutton', { name: 'Words a minute' }).fill('6000');
  await desk.getByText('Give an agent a model of its own').click();
  await button(row(desk, 'Scribe'), 'Choose').click();
  await row(desk, 'Scribe').getByRole('combobox', { name: 'Model 1' }).selectOption('boulder:9b');
  await visit(desk, 'The show');
  await button(desk, 'Save').click();
  await expect.poll(() => ollama.requests.map(({ model }) => model)).toContain('boulder:9b');
  const saved = await readFile(join(dataFolder, 'settings.toml'), 'utf8');
  for (const line of [
    '# Ana’s note',
    'exchanges = 3',
    '[agents.scribe]\nmodels = ["ollama:boulder:9b"]',
  ])
    expect(saved).toContain(line);
}

async function closing({ desk, wall, ollama }: Scene) {
  await visit(desk, 'Settings');
  for (const day of await desk.getByRole('combobox', { name: /day$/ }).all())
    await day.selectOption('closed');
  await button(desk, 'Save').click();
  await expect(wall).toHaveAttribute('data-state', 'closed');
  await expect(wall).toHaveText('');
  await expect.poll(() => ollama.requests.filter(({ open }) => open)).toEqual([]);
}

async function alerting({ desk, alerts, dataFolder }: Scene) {
  const file = join(dataFolder, 'settings.toml');
  const sound = await readFile(file);
  await appendFile(file, '\n[wal]\n');
  await expect(desk.getByRole('main')).toContainText(/Line \d+: wal is not a setting/);
  const told = (key: string, state: string) =>
    expect.poll(() => alerts).toContainEqual(expect.objectContaining({ key, state }));
  await told('settings', 'open');
  await writeFile(file, sound);
  await told('settings', 'ended');
  await visit(desk, 'This computer');
  await button(desk, 'Send a test').click();
  await told('test', 'test');
}

/** A `systemctl` that only makes and removes the link that the real one would. */
async function standInForSystemd(folder: string) {
  await mkdir(join(folder, 'systemd'), { recursive: true });
  const script = `#!/bin/sh
cd "$XDG_CONFIG_HOME/systemd/user" && mkdir -p graphical-session.target.wants
case $2 in
  enable) ln -s ../toki-ante.service graphical-session.target.wants ;;
  disable) rm graphical-session.target.wants/toki-ante.service ;;
esac
`;
  await writeFile(join(folder, 'systemctl'), script, { mode: 0o755 });
  return {
    PATH: `${folder}:${process.env.PATH}`,
    XDG_RUNTIME_DIR: folder,
    XDG_CONFIG_HOME: folder,
  };
}

async function startAtLogin({ desk, dataFolder }: Scene) {
  if (process.platform !== 'linux') return;
  await button(row(desk, 'Start at log-in is off'), 'Switch on').click();
  await expect(row(desk, 'Start at log-in is on')).toBeVisible();
  const unit = await readFile(join(dataFolder, 'desktop/systemd/user/toki-ante.service'), 'utf8');
  expect(unit).toContain(`"--supervised" "--data" "${dataFolder}"`);
  await button(desk, 'Switch off').click();
  await expect(row(desk, 'Start at log-in is off')).toBeVisible();
}

async function malformed({ desk }: Scene) {
  const beyondEveryday = { type: 'change-settings', changes: { 'alerts.webhook': '' } };
  for (const command of [null, { type: 'branch' }, beyondEveryday]) {
    expect(await desk.evaluate(`operator.command(${JSON.stringify(command)})`)).toEqual({
      ok: false,
      message: 'That request was not understood.',
    });
  }
}

async function quitting({ app, desk }: Scene) {
  const child = app.electron.process();
  await visit(desk, 'The show');
  // The window is gone before Playwright hears that the click landed.
  await confirm(desk, button(desk, 'Quit')).catch(() => undefined);
  expect(await ending(child)).toBe(0);
}

test('a first start walks the installer to a working model, and the operator runs the show', async ({
  launch,
  rigIfAny: rig,
  dataFolder,
}) => {
  const ollama = await startFakeOllama({ models: [], library: ['pebble:1b'] });
  const alerts: unknown[] = [];
  const hook = createServer((request, response) => {
    void json(request).then((alert) => alerts.push(alert) && response.end());
  }).listen(0, '127.0.0.1');
  await once(hook, 'listening');
  try {
    const webhook = `http://127.0.0.1:${(hook.address() as AddressInfo).port}${HOOK_PATH}`;
    const more = `# Ana’s note\n[alerts]\nwebhook = "${webhook}"\nafter_minutes = 0.001`;
    await prepareShow(dataFolder, { ollama: ollama.url, wordsPerMinute: 6000, more });
    await rm(join(dataFolder, 'welcomed'));
    const app = await launch({ env: await standInForSystemd(join(dataFolder, 'desktop')) });
    const wall = (await app.page('transcript')).locator('[data-screen]');
    const desk = await app.page('operator');
    const complaints: string[] = [];
    desk.on('pageerror', (error) => complaints.push(error.message));
    const scene = { app, rig, desk, wall, ollama, alerts, dataFolder };
    const step = (title: string, work: (scene: Scene) => Promise<void>) =>
      test.step(title, () => work(scene));

    await step('the walk-through opens in front of a show that has begun', walkThrough);
    await step('timings, spending and health appear once there is a generation', figures);
    await step('a word and a turn leave the wall, and come back', striking);
    await step('a key and the webhook are in no window, log or bundle', secrets);
    await step('earlier runs are replayed, branched and resumed', earlierRuns);
    await step('settings are checked, saved beside the comments, and applied', settings);
    await step('outside the opening hours the wall is dark', closing);
    const requestsAtClosing = ollama.requests.length;
    await step('a mistake in the file is shown, and the webhook hears of it', alerting);
    await step('start at log-in is switched on and off', startAtLogin);
    await step('a malformed command is refused', malformed);
    await step('Quit asks first, and ends with the code that stays quit', quitting);
    expect(ollama.requests.length, 'requests since closing time').toBe(requestsAtClosing);
    expect(complaints).toEqual([]);
  } finally {
    hook.close().closeAllConnections();
    await ollama.close();
  }
});
