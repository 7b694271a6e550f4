import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type ElectronApplication, expect } from '@playwright/test';
import { listRuns } from '../../electron/archive/runs.ts';
import { type Screen, SCREENS } from '../../shared/protocol/wall.ts';
import type { Box } from './camera.ts';
import { until } from './processes.ts';
import { PORTRAIT, type Rig } from './rig.ts';

/** A way to run code in the main process. Playwright's pages do not outlive a crash; this does. */
export type Main = Pick<ElectronApplication, 'evaluate'>;

export const ONE_EACH = SCREENS.map((_, at) => ({ x: at * PORTRAIT.width, y: 0, ...PORTRAIT }));

export interface Look {
  screen: Screen;
  pid: number;
  /** The X window. */
  window: number;
  /** Differs each time the page is loaded. */
  loadedAt: number;
  generation: number;
  state: string;
  text: string;
}

/** What each screen shows, in the order of SCREENS. Rejects unless each draws a frame of it. */
export function look(main: Main): Promise<Look[]> {
  const inPage = `new Promise((resolve) => requestAnimationFrame(resolve)).then(() => {
    const { dataset, textContent } = document.querySelector('[data-screen]');
    const { screen, state, generation } = dataset;
    return { screen, state, generation: +generation, text: textContent, loadedAt: performance.timeOrigin };
  })`;
  return main.evaluate(
    ({ BrowserWindow }, { screens, inPage }) => {
      const looks = screens.map(async (screen) => {
        const window = BrowserWindow.getAllWindows().find(({ webContents }) =>
          webContents.getURL().endsWith(`=${screen}`),
        );
        if (!window || window.webContents.isCrashed()) throw new Error(`No ${screen} screen.`);
        const { webContents } = window;
        const handle = window.getNativeWindowHandle().readUInt32LE();
        const shown = await webContents.executeJavaScript(inPage);
        return { ...shown, pid: webContents.getOSProcessId(), window: handle };
      });
      const silence = new Promise<never>((_, reject) => {
        setTimeout(() => reject(new Error('A screen draws nothing.')), 2000);
      });
      return Promise.race([Promise.all(looks), silence]);
    },
    { screens: SCREENS, inPage },
  );
}

export const wallShowing = (main: Main, holds: (looks: Look[]) => boolean = () => true) =>
  until('the wall', async () => {
    const looks = await look(main);
    return holds(looks) ? looks : undefined;
  });

/** Where the X server, and not the app, says a window is. */
export async function boxOf(rig: Rig, window: number | string): Promise<Box> {
  const report = await rig.run('xwininfo', '-id', window);
  const field = (name: string) => Number(new RegExp(`${name}: +(-?\\d+)`).exec(report)?.[1]);
  const [x, y] = [field('Absolute upper-left X'), field('Absolute upper-left Y')];
  return { x, y, width: field('Width'), height: field('Height') };
}

/** Every window that the window manager looks after: screens, dialogs and the operator's. */
export async function managedWindows(rig: Rig): Promise<number[]> {
  const list = await rig.run('xprop', '-root', '_NET_CLIENT_LIST');
  return (list.match(/0x[\da-f]+/g) ?? []).map(Number);
}

/** The boxes are in the order of SCREENS. */
export async function expectPlaces(rig: Rig, main: Main, boxes: Box[]): Promise<void> {
  await until(`the screens to stand at ${JSON.stringify(boxes)}`, async () => {
    const found = await Promise.all((await look(main)).map(({ window }) => boxOf(rig, window)));
    expect(found).toEqual(boxes);
    return true;
  });
}

/** Each screen is in its place and has pixels on the monitor, and nothing else is open. */
export async function expectWall(rig: Rig, main: Main, boxes: Box[] = ONE_EACH): Promise<void> {
  await expectPlaces(rig, main, boxes);
  await Promise.all(boxes.map((box) => until('ink on the monitor', () => rig.camera.seesInk(box))));
  expect(await managedWindows(rig)).toHaveLength(SCREENS.length);
}

export async function currentRun(dataFolder: string) {
  return until('a run', async () => (await listRuns(dataFolder)).find((run) => run.current));
}

export const savedPast = (dataFolder: string, generation: number) =>
  until(`generation ${generation + 1} on disk`, async () => {
    const run = await currentRun(dataFolder);
    return run.generation > generation ? run : undefined;
  });

/** A checksum of each finished generation on disk, by its path. */
export async function generationFiles(dataFolder: string): Promise<Record<string, string>> {
  const runs = join(dataFolder, 'runs');
  const sums: Record<string, string> = {};
  for (const name of await readdir(runs, { recursive: true })) {
    if (!name.endsWith('.json.gz')) continue;
    sums[name] = createHash('sha256')
      .update(await readFile(join(runs, name)))
      .digest('hex');
  }
  return sums;
}
