import { appendFile, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, type Locator } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { ending } from '../rig/processes.ts';
import { button, confirm, expectInFront, HOOK_PATH, row, type Scene, visit } from './scene.ts';

const KEY = 'correct-horse-battery';

export async function walkThrough(scene: Scene) {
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

export async function figures({ desk, wall }: Scene) {
  await expect(desk.getByRole('progressbar', { name: 'Discussing sounds' })).toBeVisible();
  await expect(desk.getByText(/at most [1-9].* used/)).toBeVisible();
  await visit(desk, 'Models');
  await expect(row(desk, 'ollama:auto')).toContainText(/has used [1-9][\d,]* tokens today/);
  await visit(desk, 'Settings');
  await desk.getByRole('spinbutton', { name: 'Words a minute' }).fill('200');
  await desk.keyboard.press('Enter');
  await visit(desk, 'The show');
  await button(desk, 'Skip to next step').click();
  // A new question clears the page, and the next step needs a turn to strike.
  const turn = wall.locator('[data-entry=turn]').first();
  for (;;) {
    await expect(turn).toBeVisible();
    await button(desk, 'Pause').click();
    await expect(wall).toHaveAttribute('data-state', 'paused');
    if (await turn.isVisible()) break;
    await button(desk, 'Resume').click();
  }
  await visit(desk, 'The language');
  await expect(desk.getByRole('figure', { name: 'Living words' })).toContainText(
    '120 at the start',
  );
}

export async function striking({ app, desk, wall }: Scene) {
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

export async function secrets({ desk, dataFolder }: Scene) {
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

export async function earlierRuns({ desk }: Scene) {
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

export async function settings({ desk, ollama, dataFolder }: Scene) {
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

export async function missingModel({ desk, dataFolder }: Scene) {
  const named = '\n[agents.grammar_keeper]\nmodels = ["ollama:flint:2b"]\n';
  await appendFile(join(dataFolder, 'settings.toml'), named);
  await desk.getByRole('link', { name: 'Go to Models' }).click();
  await button(row(desk, 'ollama:flint:2b'), 'Download').click();
  await expect(row(desk, 'ollama:flint:2b')).toContainText('Working');
}

export async function closing({ desk, wall, ollama }: Scene) {
  await visit(desk, 'Settings');
  for (const day of await desk.getByRole('combobox', { name: /day$/ }).all())
    await day.selectOption('closed');
  await button(desk, 'Save').click();
  await expect(wall).toHaveAttribute('data-state', 'closed');
  await expect(wall).toHaveText('');
  await expect.poll(() => ollama.requests.filter(({ open }) => open)).toEqual([]);
}

export async function alerting({ desk, alerts, dataFolder }: Scene) {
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

export async function startAtLogin({ desk, dataFolder }: Scene) {
  if (process.platform !== 'linux') return;
  await button(row(desk, 'Start at log-in is off'), 'Switch on').click();
  await expect(row(desk, 'Start at log-in is on')).toBeVisible();
  const unit = await readFile(join(dataFolder, 'desktop/systemd/user/toki-ante.service'), 'utf8');
  expect(unit).toContain(`"--supervised" "--data" "${dataFolder}"`);
  await button(desk, 'Switch off').click();
  await expect(row(desk, 'Start at log-in is off')).toBeVisible();
}

export async function malformed({ desk }: Scene) {
  const beyondEveryday = { type: 'change-settings', changes: { 'alerts.webhook': '' } };
  for (const command of [null, { type: 'branch' }, beyondEveryday]) {
    expect(await desk.evaluate(`operator.command(${JSON.stringify(command)})`)).toEqual({
      ok: false,
      message: 'That request was not understood.',
    });
  }
}

export async function quitting({ app, desk }: Scene) {
  const child = app.electron.process();
  await visit(desk, 'The show');
  // The window is gone before Playwright hears that the click landed.
  await confirm(desk, button(desk, 'Quit')).catch(() => undefined);
  expect(await ending(child)).toBe(0);
}
