import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { prepareShow } from './rig/app.ts';
import { command } from './rig/command.ts';
import { ending, until } from './rig/processes.ts';
import { expect, test } from './rig/test.ts';
import { chooseInTray, countMenus, watchMenu } from './rig/tray.ts';
import { currentRun, expectPlaces, type Look, ONE_EACH, wallShowing } from './rig/wall.ts';

/** Stands in for the desktop's own programs, which note what they were asked to do. */
async function standInDesktop(folder: string) {
  const [bin, calls] = [join(folder, 'bin'), join(folder, 'calls')];
  await mkdir(bin, { recursive: true });
  await mkdir(join(folder, 'systemd'));
  const note = `#!/bin/sh\necho "$(basename "$0") $*" >> '${calls}'\n`;
  const wants = '"$XDG_CONFIG_HOME/systemd/user/graphical-session.target.wants"';
  const enable = `case $2 in enable) mkdir -p ${wants}; ln -s ../$4 ${wants};; disable) rm ${wants}/$3;; esac\n`;
  await writeFile(join(bin, 'xdg-open'), note, { mode: 0o755 });
  await writeFile(join(bin, 'systemctl'), note + enable, { mode: 0o755 });
  return {
    env: { PATH: `${bin}:${process.env.PATH}`, XDG_RUNTIME_DIR: folder },
    asked: (call: string) =>
      until(`"${call}"`, async () => (await readFile(calls, 'utf8')).includes(call)),
  };
}

test('every item in the tray does what it says', async ({ rig, dataFolder, launch }) => {
  await command(dataFolder, 'run', '--builtin', '--generations', '3');
  await prepareShow(dataFolder, { wordsPerMinute: 30 });
  const original = await currentRun(dataFolder);
  const desktop = await standInDesktop(join(dataFolder, 'desktop'));
  const app = await launch({ env: desktop.env });
  const main = app.electron;
  const readMenu = await watchMenu(main);
  const choose = (...path: string[]) => chooseInTray(main, ...path);
  const everyScreen = (holds: (look: Look) => boolean) =>
    wallShowing(main, (looks) => looks.every(holds));
  const headline = (text: RegExp) =>
    expect.poll(async () => (await readMenu())[0].label).toMatch(text);

  await test.step('A menu that is replaced leaves nothing behind', async () => {
    await headline(/^Running/);
    const before = await countMenus(main);
    await choose('Pause');
    await headline(/^Paused/);
    await choose('Resume');
    await headline(/^Running/);
    await expect.poll(() => countMenus(main)).toBeLessThanOrEqual(before);
  });

  await test.step('Skip, Pause and Resume', async () => {
    const screen = (await app.page('glyphs')).locator('[data-screen]');
    // At this pace the wall would take minutes to get past the first conversation by itself.
    await until('a later step', async () => {
      await choose('Skip to next step');
      return !/opening|phonetics/.test((await screen.getAttribute('data-phase')) ?? 'opening');
    });
    await choose('Pause');
    await everyScreen(({ state }) => state === 'paused');
    await headline(/^Paused at generation 4$/);
    await choose('Resume');
    await everyScreen(({ state }) => state === 'running');
  });

  await test.step('Earlier runs: replay, branch and resume', async () => {
    await choose('Earlier runs', 'current', 'Replay from', 'Generation 2');
    await everyScreen(({ generation, text }) => generation === 2 && /replay/i.test(text));
    await choose('Stop replay');
    await headline(/^Running/);
    await choose('Earlier runs', 'current', 'Branch from', 'Generation 1');
    await headline(/^Running generation 2$/);
    expect((await currentRun(dataFolder)).id).not.toBe(original.id);
    await choose('Earlier runs', ': generation [^(]+$', 'Resume');
    await everyScreen(({ generation }) => generation > 3);
    expect((await currentRun(dataFolder)).id).toBe(original.id);
  });

  await test.step('Identify and Swap', async () => {
    await choose('Identify screens');
    await everyScreen(({ screen, text }) => text.length < 40 && text.includes(screen));
    await choose('Swap screens', 'Left and right');
    await expectPlaces(rig, main, ONE_EACH.toReversed());
  });

  await test.step('Export and Open data folder', async () => {
    await choose('Export');
    await desktop.asked(`xdg-open ${join(dataFolder, 'exports')}`);
    const exported = await readdir(join(dataFolder, 'exports'), { recursive: true });
    expect(exported).toContainEqual(expect.stringMatching(/specimen\.html$/));
    await choose('Open data folder');
    await desktop.asked(`xdg-open ${dataFolder}\n`);
  });

  await test.step('Start at log-in, on and off', async () => {
    await choose('Start at log-in');
    await desktop.asked('systemctl --user enable --now toki-ante.service');
    await until('the tick', async () => (await readMenu()).some(({ checked }) => checked));
    await choose('Start at log-in');
    await desktop.asked('systemctl --user disable toki-ante.service');
    await until('no tick', async () => !(await readMenu()).some(({ checked }) => checked));
  });

  await choose('Operator window');
  await app.page('operator');

  const child = main.process();
  await choose('Quit');
  expect(await ending(child)).toBe(0);
});
