import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Check } from '../../shared/protocol/desk.ts';
import { SCREENS } from '../../shared/protocol/wall.ts';

export interface DisplaySize {
  width: number;
  height: number;
}

const MAC = {
  program: '/usr/sbin/system_profiler',
  args: ['SPDisplaysDataType'],
  line: /^\s*Resolution: (\d+) x (\d+)/gm,
};
const X11 = {
  program: 'xrandr',
  args: ['--current'],
  line: /^\S+ \w*connected (?:primary )?(\d+)x(\d+)\+/gm,
};

async function printedBy(program: string, args: string[]): Promise<string> {
  return (await promisify(execFile)(program, args, { timeout: 20_000 })).stdout;
}

/** Asks the system, for the command line, which has no Electron to ask. */
export async function findDisplays(
  platform = process.platform,
  run = printedBy,
): Promise<DisplaySize[]> {
  const { program, args, line } = platform === 'darwin' ? MAC : X11;
  const printed = await run(program, args).catch(() => '');
  return [...printed.matchAll(line)].map(([, width, height]) => ({
    width: Number(width),
    height: Number(height),
  }));
}

export function checkDisplays(displays: readonly DisplaySize[]): Check {
  const name = 'Displays';
  const sizes = displays.map(({ width, height }) => `${width}×${height}`).join(', ');
  const detail = displays.length > 0 ? `Found ${displays.length}: ${sizes}.` : 'None was found.';
  const upright = displays.filter(({ width, height }) => height > width).length;
  if (upright >= SCREENS.length) return { name, ok: true, detail };
  const remedy =
    displays.length < SCREENS.length
      ? 'Connect three monitors, with mirroring off. With fewer the screens share, and with none the web view shows them.'
      : 'Set each monitor’s rotation to 90° or 270° in the system’s display settings.';
  return { name, ok: false, minor: true, detail, remedy };
}
