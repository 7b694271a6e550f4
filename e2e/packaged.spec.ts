import { spawn } from 'node:child_process';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from '@playwright/test';
import { run } from '../build/setup/commands.ts';
import { rootArgs } from '../electron/support/desktop.ts';
import { packageFolder } from '../electron/support/paths.ts';
import { SCREENS } from '../shared/protocol/wall.ts';
import { prepareShow } from './rig/app.ts';
import { end, ending, until } from './rig/processes.ts';
import { PORTRAIT, whyNoRig } from './rig/rig.ts';
import { expect, test } from './rig/test.ts';

test.skip(Boolean(whyNoRig), whyNoRig);

let folder: string;
let executable: string;

test.beforeAll(async () => {
  test.setTimeout(300_000);
  folder = await mkdtemp(join(tmpdir(), 'toki-ante-package-'));
  const script = join(packageFolder, 'build/setup/dist.ts');
  await run(process.execPath, [script, '--test-electron', '--out', folder], {
    stdio: ['ignore', 'ignore', 2],
  });
  const unpacked = (await readdir(folder)).find((name) => name.endsWith('-unpacked')) ?? '';
  executable = join(folder, unpacked, 'toki-ante');
});

test.afterAll(() => rm(folder, { recursive: true, force: true }));

test('the package holds the built app and its assets, and nothing else', () => {
  const paths = listPackage(join(executable, '../resources/app.asar'), { isPack: false });
  const topLevel = new Set(paths.map((path) => path.split('/')[1]));
  expect([...topLevel].sort()).toEqual(['assets', 'dist', 'package.json']);
});

test('the fuses keep the app from being used as Node, inspected, or given other code', async () => {
  const wire = await getCurrentFuseWire(executable);
  const isOn = (name: keyof typeof FuseV1Options) =>
    wire[FuseV1Options[name]] === '1'.charCodeAt(0);
  const wanted = {
    RunAsNode: false,
    EnableNodeOptionsEnvironmentVariable: false,
    EnableNodeCliInspectArguments: false,
    GrantFileProtocolExtraPrivileges: false,
    EnableCookieEncryption: false,
    OnlyLoadAppFromAsar: true,
    EnableEmbeddedAsarIntegrityValidation: true,
  };
  const names = Object.keys(wanted) as (keyof typeof wanted)[];
  expect(Object.fromEntries(names.map((name) => [name, isOn(name)]))).toEqual(wanted);
});

test('outside the checkout it shows a generation on three screens, and exports it', async ({
  rig,
  dataFolder,
}) => {
  await prepareShow(dataFolder, { wordsPerMinute: 20_000 });
  const args = [...rootArgs, '--disable-gpu', '--data', dataFolder];
  const start = (...more: string[]) =>
    spawn(executable, [...args, ...more], {
      cwd: folder,
      env: rig.env,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
  // The fuses shut out Playwright's Electron driver, so it attaches as to a browser.
  const app = start('--supervised', '--remote-debugging-port=0');
  let printed = '';
  app.stderr.on('data', (data) => (printed += data));
  try {
    const address = await until(
      'the debugging address',
      () => /ws:\/\/\S+(?=\n)/.exec(printed)?.[0],
    );
    const browser = await chromium.connectOverCDP(address);
    const page = (part: string) =>
      until(part, () =>
        browser
          .contexts()[0]
          .pages()
          .find((one) => one.url().includes(part)),
      );

    for (const [place, name] of SCREENS.entries()) {
      const screen = (await page(`screen=${name}`)).locator(`[data-screen=${name}]`);
      await expect
        .poll(async () => Number(await screen.getAttribute('data-generation')))
        .toBeGreaterThan(1);
      expect(
        await screen.evaluate(() => ({ x: screenX, width: innerWidth, height: innerHeight })),
      ).toEqual({
        x: place * PORTRAIT.width,
        ...PORTRAIT,
      });
    }

    expect(await ending(start())).toBe(0);
    const desk = await page('operator.html');
    await desk.getByRole('button', { name: 'Pause' }).click();
    await desk.getByRole('button', { name: 'Export' }).click();
    await expect(desk.getByRole('status')).toContainText('was exported');
    const exported = await readdir(join(dataFolder, 'exports'), { recursive: true });
    const font = join(dataFolder, 'exports', exported.find((name) => name.endsWith('.otf')) ?? '');
    expect((await readFile(font)).subarray(0, 4).toString()).toBe('OTTO');
    await expect(desk.getByText('Nothing needs your attention.')).toBeVisible();
  } finally {
    await end(app);
  }
  expect(await ending(app), printed).toBe(0);
});
