import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { copyFile, mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { missingPackages, RIG_PACKAGES, XORG } from '../../build/setup/system-packages.ts';
import { type Camera, openCamera, type Size } from './camera.ts';
import { end, until } from './processes.ts';

export const PORTRAIT: Size = { width: 1080, height: 1920 };
export const THREE_PORTRAITS = [PORTRAIT, PORTRAIT, PORTRAIT];

/** Why this machine cannot have the rig, or undefined when it can. */
export const whyNoRig =
  (await missingPackages(RIG_PACKAGES)).length === 0
    ? undefined
    : 'The three-monitor rig needs Linux with the packages that `npm test` names.';

export interface Rig {
  /** The environment of a program that is to appear on the rig. */
  env: Record<string, string>;
  /** Plugs in these monitors, side by side from the left; null leaves a socket empty. */
  setMonitors(sizes: readonly (Size | null)[]): Promise<void>;
  /** Saves a picture of the whole wall. */
  photograph(path: string): Promise<void>;
  camera: Camera;
  /** Runs an X program such as xdotool, and resolves with what it printed. */
  run(command: string, ...args: (string | number)[]): Promise<string>;
  /** Starts an X program that ends with the rig. */
  start(command: string, ...args: string[]): ChildProcess;
  stop(): Promise<void>;
}

async function startServer(folder: string): Promise<{ server: ChildProcess; display: string }> {
  await copyFile(join(import.meta.dirname, 'xorg.conf'), join(folder, 'xorg.conf'));
  const files = ['-config', join(folder, 'xorg.conf'), '-logfile', join(folder, 'xorg.log')];
  // With -displayfd the server picks a free display number, and writes it there once it is ready.
  const server = spawn(XORG, ['-displayfd', '3', '-nolisten', 'tcp', '-noreset', ...files], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const number = await new Promise<string>((resolve, reject) => {
    server.stdio[3]?.once('data', (data) => resolve(String(data).trim()));
    server.once('error', reject);
    server.once('exit', () => reject(new Error(`Xorg did not start: see ${folder}/xorg.log.`)));
  });
  return { server, display: `:${number}` };
}

/** An X server of its own, with a window manager and monitors that can be unplugged. */
export async function startRig(monitors: readonly Size[] = THREE_PORTRAITS): Promise<Rig> {
  const folder = await mkdtemp(join(tmpdir(), 'toki-ante-rig-'));
  const { server, display } = await startServer(folder);
  const children = [server];
  const modes = new Set<string>();
  const env = {
    ...(process.env as Record<string, string>),
    DISPLAY: display,
    // Nothing on the rig may reach the desktop of whoever runs the tests.
    WAYLAND_DISPLAY: '',
    XDG_SESSION_TYPE: 'x11',
    XDG_CONFIG_HOME: join(folder, 'config'),
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
  };

  const run: Rig['run'] = async (command, ...args) =>
    (await promisify(execFile)(command, args.map(String), { env })).stdout.trim();

  async function modeOf(output: string, { width, height }: Size): Promise<string> {
    const name = `rig-${width}x${height}`;
    if (!modes.has(name)) {
      const across = [width, width + 48, width + 80, width + 160];
      const down = [height, height + 3, height + 13, height + 40];
      const megahertz = ((width + 160) * (height + 40) * 60) / 1e6;
      await run('xrandr', '--newmode', name, megahertz.toFixed(2), ...across, ...down);
      modes.add(name);
    }
    await run('xrandr', '--addmode', output, name);
    return name;
  }

  const rig: Rig = {
    env,
    run,
    camera: await openCamera(display),
    async setMonitors(sizes) {
      const args = [];
      let x = 0;
      for (const socket of [0, 1, 2]) {
        const [output, size] = [`DUMMY${socket}`, sizes[socket]];
        const setting = size
          ? ['--mode', await modeOf(output, size), '--pos', `${x}x0`]
          : ['--off'];
        args.push('--output', output, ...setting);
        x += size?.width ?? 0;
      }
      await run('xrandr', ...args);
      // The driver reports a socket as connected only once it has been probed.
      await run('xrandr', '--query');
    },
    async photograph(path) {
      await mkdir(dirname(path), { recursive: true });
      await run('import', '-silent', '-window', 'root', path);
    },
    start(command, ...args) {
      const child = spawn(command, args, { env, stdio: 'ignore' });
      children.unshift(child);
      return child;
    },
    async stop() {
      rig.camera.close();
      for (const child of children) await end(child);
      await rm(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };

  try {
    await rig.setMonitors(monitors);
    rig.start('openbox', '--sm-disable');
    await until('the window manager', () => run('xdotool', 'get_num_desktops'));
  } catch (error) {
    await rig.stop();
    throw error;
  }
  return rig;
}
