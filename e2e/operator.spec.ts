import { appendFile, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { startFakeOllama } from './fakes/ollama.ts';
import { type App, prepareShow } from './rig/app.ts';
import { ending } from './rig/processes.ts';
import { expect, test } from './rig/test.ts';

const button = (within: Pick<Page, 'getByRole'>, name: string) =>
  within.getByRole('button', { name, exact: true });
const row = (page: Page, name: string | RegExp) => page.getByRole('group', { name });
const visit = (page: Page, name: string) =>
  page.getByRole('navigation').getByRole('link', { name }).click();

async function confirm(page: Page, name: string) {
  await button(page, name).first().click();
  await button(page.getByRole('dialog'), name).click();
}

async function screenOf(app: App, name: 'transcript' | 'dictionary') {
  return (await app.page(name)).locator('[data-screen]');
}

test('a first start walks the installer to a working model, and the operator runs the show', async ({
  launch,
  dataFolder,
}) => {
  const ollama = await startFakeOllama({ models: [], library: ['pebble:1b'] });
  await prepareShow(dataFolder, { ollama: ollama.url, wordsPerMinute: 6000, more: '# Ana’s note' });
  await rm(join(dataFolder, 'welcomed'));
  const settingsFile = join(dataFolder, 'settings.toml');
  const app = await launch();
  const [wall, dictionary] = [await screenOf(app, 'transcript'), await screenOf(app, 'dictionary')];
  const desk = await app.page('operator');
  const result = desk.getByRole('status');
  const complaints: string[] = [];
  desk.on('pageerror', (error) => complaints.push(error.message));

  try {
    await test.step('the walk-through opens by itself, over a show that has begun', async () => {
      await expect(desk.getByRole('heading', { name: 'Welcome' })).toBeVisible();
      await expect(wall.locator('[data-entry=turn]').first()).toBeVisible();
      await expect(row(desk, 'ollama:auto')).toContainText('has no chat model');
      await desk.getByLabel('Model to download').fill('pebble:1b');
      await button(row(desk, 'Download a model'), 'Download').click();
      await expect(row(desk, 'ollama:auto')).toContainText(/pebble:1b.*Working/);
      await button(desk, 'Check now').click();
      await expect(desk.getByRole('listitem').last()).toContainText('ollama:autoIt answers.');
    });

    await test.step('two screens change places', async () => {
      const leftOf = (screen: typeof wall) => screen.evaluate(() => window.screenX);
      await button(desk, 'Swap transcript and glyphs').click();
      const glyphs = (await app.page('glyphs')).locator('[data-screen]');
      await expect
        .poll(async () => (await leftOf(wall)) - (await leftOf(glyphs)))
        .toBeGreaterThan(0);
    });

    await test.step('timings, health and spending appear once there is a generation', async () => {
      await visit(desk, 'This computer');
      await expect(desk.getByRole('progressbar', { name: /^Phonetics/ }).first()).toBeVisible();
      await expect(desk.getByText(/Toki Ante uses [1-9]/)).toBeVisible();
      await visit(desk, 'Models');
      await expect(row(desk, 'ollama:auto')).toContainText(/[1-9][\d,]* tokens used today/);
      await visit(desk, 'The show');
      await expect(wall.locator('[data-entry=turn]').first()).toBeVisible();
      await button(desk, 'Pause').click();
      await expect(wall).toHaveAttribute('data-state', 'paused');
      await visit(desk, 'The language');
      await expect(desk.getByRole('figure', { name: 'Living words' })).toContainText(
        '120 at the start',
      );
    });

    await test.step('a word and a turn leave the wall, and come back', async () => {
      const cell = dictionary.locator('[data-word=kili]');
      const spelling = (await cell.getAttribute('data-spelling')) ?? '';
      await desk.getByLabel('Find a word').fill(spelling);
      await button(desk, `Strike ${spelling}`).first().click();
      await expect(cell).toHaveCount(0);
      await button(desk, 'Restore').click();
      await expect(cell).toHaveCount(1);

      const turns = () => wall.locator('[data-entry=turn]').allTextContents();
      const before = await turns();
      await button(desk, 'Strike').first().click();
      await expect.poll(turns).not.toContain(before.at(-1));
      await button(desk, 'Restore').click();
      await expect.poll(turns).toContain(before.at(-1));
    });

    await test.step('a saved key is in no window, log or message', async () => {
      await visit(desk, 'Models');
      await desk.getByLabel('Key for claude').fill('correct-horse-battery');
      await button(row(desk, 'claude'), 'Save key').click();
      await expect(desk.getByLabel('Key for claude')).toHaveAttribute(
        'placeholder',
        'a key is set',
      );
      expect(await readFile(join(dataFolder, 'keys.toml'), 'utf8')).toContain('correct-horse');
      const shown = JSON.stringify(await desk.evaluate('operator.view()')) + (await desk.content());
      expect(shown + (await readFile(join(dataFolder, 'logs/toki-ante.log')))).not.toContain(
        'horse-battery',
      );
      await visit(desk, 'This computer');
      await button(desk, 'Save diagnostics').click();
      await expect(button(result, 'Show me')).toBeVisible();
      expect(await readdir(join(dataFolder, 'diagnostics'))).toHaveLength(1);
    });

    await test.step('earlier runs are replayed, branched and resumed', async () => {
      await visit(desk, 'The show');
      await confirm(desk, 'Restart run');
      await expect(result).toContainText('A new run has begun');
      await visit(desk, 'Earlier runs');
      const runs = desk.getByRole('region');
      await expect(runs).toHaveCount(2);
      await button(runs.last(), 'Replay').click();
      await expect(desk.getByRole('navigation')).toContainText('being replayed');
      await button(desk, 'Back to the live run').click();
      await expect(runs.first()).toContainText('On the wall');
      await button(runs.last(), 'Branch').click();
      await button(desk.getByRole('dialog'), 'Branch').click();
      await expect(runs).toHaveCount(3);
      await button(runs.last(), 'Resume').click();
      await expect(runs.last()).toContainText('On the wall');
    });

    await test.step('settings are checked, saved beside the comments, and applied', async () => {
      await visit(desk, 'Settings');
      await desk.getByRole('spinbutton', { name: 'Exchanges' }).fill('99');
      await button(desk, 'Save').click();
      await expect(result).toContainText('must be at most 20');
      await desk.getByRole('spinbutton', { name: 'Exchanges' }).fill('3');
      await desk.getByText('Agents with models of their own').click();
      await button(row(desk, 'Critic'), 'Choose').click();
      await row(desk, 'Critic').getByLabel('Provider 1').selectOption('built-in');
      for (const day of await desk.getByRole('combobox', { name: /day$/ }).all()) {
        await day.selectOption('closed');
      }
      await button(desk, 'Save').click();
      await expect(wall).toHaveAttribute('data-state', 'closed');
      const saved = await readFile(settingsFile, 'utf8');
      for (const line of [
        '# Ana’s note',
        'exchanges = 3',
        '[agents.critic]\nmodels = ["built-in"]',
      ]) {
        expect(saved).toContain(line);
      }
      await appendFile(settingsFile, '\n[wal]\n');
      await expect(desk.getByRole('main')).toContainText(/Line \d+: wal is not a setting/);
    });

    await test.step('a malformed command, or one from another window, is refused', async () => {
      const beyondEveryday = { type: 'change-settings', changes: { 'alerts.webhook': '' } };
      for (const command of [null, { type: 'branch' }, beyondEveryday]) {
        expect(await desk.evaluate(`operator.command(${JSON.stringify(command)})`)).toEqual({
          ok: false,
          message: 'That request was not understood.',
        });
      }
      expect(await wall.evaluate(() => 'operator' in window)).toBe(false);
      const preload = join(import.meta.dirname, '../dist/preload/preload.cjs');
      const answer = await app.electron.evaluate(
        async ({ BrowserWindow }, [preload, url]) => {
          const twin = new BrowserWindow({ show: false, webPreferences: { preload } });
          await twin.loadURL(url);
          const asked = twin.webContents.executeJavaScript(
            "operator.command({ type: 'quit' }).catch(String)",
          );
          return asked.finally(() => twin.destroy());
        },
        [preload, desk.url()],
      );
      expect(answer).toContain('No handler registered');
    });

    await test.step('Quit asks first, and ends with the code that stays quit', async () => {
      const child = app.electron.process();
      await visit(desk, 'The show');
      await button(desk, 'Quit').click();
      // The window is gone before Playwright hears that the click landed.
      await button(desk.getByRole('dialog'), 'Quit')
        .click()
        .catch(() => undefined);
      expect(await ending(child)).toBe(0);
      expect(complaints).toEqual([]);
    });
  } finally {
    await app.close();
    await ollama.close();
  }
});
