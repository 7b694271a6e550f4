import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { officialExecutable } from '../electron/support/desktop.ts';
import { packageFolder } from '../electron/support/paths.ts';
import { prepareShow } from './rig/app.ts';
import { end, until } from './rig/processes.ts';
import { expect, test } from './rig/test.ts';

/** Runs what `npm start` runs after building, until it prints an address. Resolves with its notes. */
async function startServing(
  dataFolder: string,
  env: NodeJS.ProcessEnv,
  visit: (address: string) => Promise<void>,
) {
  const args = [join(packageFolder, 'build/setup/start.ts'), '--data', dataFolder];
  const start = spawn(process.execPath, args, { env: { ...process.env, ...env } });
  const printed = { stdout: '', stderr: '' };
  start.stdout.on('data', (data) => (printed.stdout += data));
  start.stderr.on('data', (data) => (printed.stderr += data));
  await until('an address', () => /^http:\S+(?=\n)/.exec(printed.stdout)?.[0])
    .then(visit)
    .finally(() => end(start));
  expect(start.exitCode).toBe(0);
  return printed.stderr;
}

test('with no display, `npm start` says so and shows the language evolving in a browser', async ({
  dataFolder,
  page,
}) => {
  test.skip(process.platform !== 'linux', 'Only Linux can be without a display.');
  await prepareShow(dataFolder, { wordsPerMinute: 20_000 });
  const noDisplay = { DISPLAY: '', WAYLAND_DISPLAY: '' };
  const notes = await startServing(dataFolder, noDisplay, async (address) => {
    await page.goto(address);
    await expect(page.locator('[data-screen]')).toHaveCount(3);
    await expect(page.locator('[data-word]').nth(120)).toBeAttached();
  });
  expect(notes).toContain('There is no display here');
});

test('when Electron cannot be downloaded, `npm start` says why and serves the exhibit', async ({
  dataFolder,
  rig,
}) => {
  test.skip(Boolean(officialExecutable()), 'Electron has been downloaded already.');
  const mirror = createServer((_, response) => response.writeHead(404).end());
  await once(mirror.listen(0, '127.0.0.1').unref(), 'listening');
  const env = {
    ...rig.env,
    ELECTRON_MIRROR: `http://127.0.0.1:${(mirror.address() as AddressInfo).port}/`,
    electron_config_cache: join(dataFolder, 'downloads'),
  };
  const notes = await startServing(dataFolder, env, async (address) => {
    expect(await (await fetch(address)).text()).toContain('<title>Toki Ante');
  });
  expect(notes).toMatch(/404[^]*Electron could not be downloaded/);
});
