import { type ChildProcess, spawn } from 'node:child_process';
import { cp, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { electronCommand } from '../../../build/setup/electron.ts';
import { appCommand } from '../../rig/app.ts';
import { inspect } from '../../rig/inspector.ts';
import { end, hasEnded, until } from '../../rig/processes.ts';
import { type Rig, startRig } from '../../rig/rig.ts';
import { type Main, managedWindows, ONE_EACH } from '../../rig/wall.ts';
import { BUILT_IN_SETTINGS } from '../studio.ts';

/** A rig, and a data folder that may be changed. */
export interface Stand {
  rig: Rig;
  dataFolder: string;
}

/** The default settings with built-in agents, and these tables besides. */
export const configure = ({ dataFolder }: Stand, tables = '') =>
  writeFile(join(dataFolder, 'settings.toml'), `${BUILT_IN_SETTINGS}${tables}\n`);

export async function onStand<T>(original: string, work: (stand: Stand) => Promise<T>) {
  const dataFolder = await mkdtemp(join(tmpdir(), 'toki-ante-bench-'));
  const stand = { rig: await startRig(), dataFolder };
  try {
    await cp(original, dataFolder, { recursive: true });
    await writeFile(join(dataFolder, 'welcomed'), '');
    // An export opens its folder, and the rig has no file manager.
    await symlink('/bin/true', join(dataFolder, 'xdg-open'));
    await configure(stand);
    return await work(stand);
  } finally {
    await stand.rig.stop();
    await rm(dataFolder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Plain processes: Playwright's own attachment would cost them time and memory. */
export type Subject = (stand: Stand) => Promise<ChildProcess>;

export const exhibit = async (stand: Stand, ...more: string[]) => {
  const { executable, args, env } = await appCommand({
    ...stand,
    args: ['--supervised', ...more],
    env: { PATH: `${stand.dataFolder}:${process.env.PATH}` },
  });
  return spawn(executable, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
};

export const blankWindows: Subject = async ({ rig }) => {
  const { executable, args } = await electronCommand(join(import.meta.dirname, 'blank'));
  return spawn(executable, [...args, '--disable-gpu'], { env: rig.env, stdio: 'ignore' });
};

export async function running<T>(
  stand: Stand,
  subject: Subject,
  work: (child: ChildProcess) => Promise<T>,
) {
  const child = await subject(stand);
  child.stderr?.resume();
  try {
    return await work(child);
  } finally {
    await end(child);
    await until('the windows to go', async () => (await managedWindows(stand.rig)).length === 0);
  }
}

/** Where the running head is written. A page that still waits for the show has nothing there. */
const HEADS = ONE_EACH.map(({ x }) => ({ x: x + 50, y: 40, width: 300, height: 70 }));

export async function painted({ rig }: Stand, child: ChildProcess): Promise<void> {
  for (const head of HEADS) {
    while (!(await rig.camera.seesInk(head))) {
      if (hasEnded(child)) throw new Error('It ended before it had painted three screens.');
      await delay(10);
    }
  }
}

/** Runs the exhibit with a way into its main process. */
export const inspecting = <T>(stand: Stand, work: (main: Main, pid: number) => Promise<T>) =>
  running(
    stand,
    () => exhibit(stand, '--inspect=0'),
    async (child) => {
      const { main } = inspect(child);
      await painted(stand, child);
      return work(main, child.pid!);
    },
  );
