import { setTimeout as delay } from 'node:timers/promises';
import { type Screen, SCREENS } from '../../shared/protocol/wall.ts';
import type { Box, Size } from './camera.ts';
import { family, until } from './processes.ts';
import { PORTRAIT, type Rig, THREE_PORTRAITS } from './rig.ts';
import { expectWall, type Main, ONE_EACH, wallShowing } from './wall.ts';

/** Injects a fault and resolves when the whole wall is back. The benchmark times what tests check. */
export type Fault = (rig: Rig, main: Main) => Promise<void>;

/** Runs a script in a screen without waiting for it, and without any input reaching the window. */
const runIn = (main: Main, screen: Screen, script: string) =>
  main.evaluate(
    ({ webContents }, [screen, script]) => {
      const all = webContents.getAllWebContents();
      void all.find((one) => one.getURL().endsWith(screen))?.executeJavaScript(script);
    },
    [screen, script] as const,
  );

const inScreen =
  (screen: Screen, fault: 'SIGKILL' | { script: string }): Fault =>
  async (rig, main) => {
    const at = SCREENS.indexOf(screen);
    const { pid, loadedAt } = (await wallShowing(main))[at];
    if (fault === 'SIGKILL') process.kill(pid, fault);
    else await runIn(main, screen, fault.script);
    await wallShowing(main, (looks) => looks[at].loadedAt !== loadedAt);
    await expectWall(rig, main);
  };

/** One for each screen, from left to right. */
export const SCREEN_FAULTS: Record<string, Fault> = {
  'a renderer is killed': inScreen('transcript', 'SIGKILL'),
  'a renderer hangs': inScreen('glyphs', { script: 'for (;;);' }),
  'a page goes blank': inScreen('dictionary', { script: 'document.body.replaceChildren()' }),
};

export const killGpuProcess: Fault = async (rig, main) => {
  const gpuProcess = () =>
    until('a GPU process', () =>
      main.evaluate(({ app }) => app.getAppMetrics().find(({ type }) => type === 'GPU')?.pid),
    );
  const [pid, before] = [await gpuProcess(), await wallShowing(main)];
  process.kill(pid, 'SIGKILL');
  await until('another GPU process', async () => (await gpuProcess()) !== pid);
  await wallShowing(main, (looks) => looks.every((look, at) => look.pid !== before[at].pid));
  await expectWall(rig, main);
  const picture = () => rig.camera.pixels(ONE_EACH[0]);
  const still = await picture();
  await until('the picture to move', async () => !still.equals(await picture()));
};

const columns = (x: number, width: number, height: number, count: number): Box[] =>
  Array.from({ length: count }, (_, at) => ({ x: x + at * width, y: 0, width, height }));

const plugIn =
  (monitors: readonly (Size | null)[], places: Box[]): Fault =>
  async (rig, main) => {
    await rig.setMonitors(monitors);
    await expectWall(rig, main, places);
  };

/** Each follows on from the one before, and the last leaves three portraits. */
export const MONITOR_FAULTS: Record<string, Fault> = {
  'a monitor is unplugged': plugIn(
    [PORTRAIT, null, PORTRAIT],
    [ONE_EACH[0], ...columns(1080, 540, 1920, 2)],
  ),
  'the monitor returns': plugIn(THREE_PORTRAITS, ONE_EACH),
  'a monitor changes size': plugIn(
    [{ width: 720, height: 1280 }, PORTRAIT, PORTRAIT],
    [...columns(0, 720, 1280, 1), ...columns(720, 1080, 1920, 2)],
  ),
  'one landscape monitor is left': plugIn([{ width: 1440, height: 900 }], columns(0, 480, 900, 3)),
  'a pane is minimised': async (rig, main) => {
    await rig.run('xdotool', 'windowminimize', '--sync', (await wallShowing(main))[0].window);
    await expectWall(rig, main, columns(0, 480, 900, 3));
  },
  'all monitors go, and return': async (rig, main) => {
    await rig.setMonitors([]);
    await until('the app to lose its last monitor', () =>
      main.evaluate(({ screen }) => screen.getAllDisplays()[0]?.bounds.width !== 1440),
    );
    await plugIn(THREE_PORTRAITS, ONE_EACH)(rig, main);
  },
};

const pidOf = (main: Main) => until('the app', () => main.evaluate(() => process.pid));

/** The screens paint before the engine has loaded. Keeping the displays awake is its last step. */
const showIsLive = (main: Main) =>
  until('the show', () => main.evaluate(({ powerSaveBlocker }) => powerSaveBlocker.isStarted(0)));

export const inMainProcess =
  (inject: (main: Main, pid: number) => unknown): Fault =>
  async (rig, main) => {
    const pid = await pidOf(main);
    await inject(main, pid);
    await until('a new main process', async () => (await pidOf(main)) !== pid);
    await showIsLive(main);
    await expectWall(rig, main);
  };

/** These need a supervisor. */
export const MAIN_FAULTS: Record<string, Fault> = {
  'the main process throws': inMainProcess((main) =>
    main.evaluate(() => {
      setTimeout(() => {
        throw new Error('An injected fault');
      }, 50);
    }),
  ),
  'the main process is killed': inMainProcess((_, pid) => process.kill(pid, 'SIGKILL')),
  'the main process hangs': inMainProcess((main) =>
    main.evaluate(() => {
      setTimeout(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0), 50);
    }),
  ),
};

/** Longer than any watchdog's limit. */
const SLEEP_MS = 7500;

/** Stops every process, as sleep does. Resolves with the waking. */
export async function sleep(main: Main): Promise<Fault> {
  const processes = family(await pidOf(main));
  for (const pid of processes) process.kill(pid, 'SIGSTOP');
  await delay(SLEEP_MS);
  return async (rig) => {
    for (const pid of processes) process.kill(pid, 'SIGCONT');
    await main.evaluate(({ powerMonitor }) => powerMonitor.emit('resume'));
    await expectWall(rig, main);
  };
}
