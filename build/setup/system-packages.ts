import { existsSync } from 'node:fs';
import { machine } from 'node:os';
import { isRoot } from '../../electron/support/desktop.ts';
import { findOnPath, run, succeeds } from './commands.ts';

/** Debian's /usr/bin/Xorg is a wrapper that admits only users at the console. */
export const XORG = '/usr/lib/xorg/Xorg';

const library = (name: string): string => `/usr/lib/${machine()}-linux-gnu/${name}`;

/** Debian's name for each package, and a file or command that shows it to be there. */
type Packages = Record<string, string>;

export const RIG_PACKAGES: Packages = {
  'xserver-xorg-video-dummy': '/usr/lib/xorg/modules/drivers/dummy_drv.so',
  'xserver-xorg-core': XORG,
  'x11-xserver-utils': 'xrandr',
  'x11-utils': 'xwininfo',
  openbox: 'openbox',
  trayer: 'trayer',
  xdotool: 'xdotool',
  imagemagick: 'import',
  procps: 'ps',
  unzip: 'unzip',
  'libgtk-3-0': library('libgtk-3.so.0'),
  libnss3: library('libnss3.so'),
  libasound2: library('libasound.so.2'),
  libgbm1: library('libgbm.so.1'),
};

/** A browser for the web view, and independent checks of the fonts. */
const CHECKER_PACKAGES: Packages = {
  chromium: 'chromium',
  'opentype-sanitizer': 'ots-sanitize',
  'python3-fonttools': '/usr/lib/python3/dist-packages/fontTools',
};

export async function missingPackages(packages: Packages): Promise<string[]> {
  const missing: string[] = [];
  for (const [name, sign] of Object.entries(packages)) {
    if (!(sign.startsWith('/') ? existsSync(sign) : await findOnPath(sign))) missing.push(name);
  }
  return missing;
}

/** Debian 13 and Ubuntu 24.04 renamed some libraries. */
async function localName(name: string): Promise<string> {
  const renamed = `${name}t64`;
  const exists = await succeeds(run('apt-cache', ['show', renamed], { stdio: 'ignore' }));
  return exists ? renamed : name;
}

/** Installs what the tests lack when run as root, and otherwise prints the command. */
export async function provideSystemPackages(): Promise<void> {
  if (process.platform !== 'linux' || !(await findOnPath('apt-get'))) return;
  const missing = await missingPackages({ ...RIG_PACKAGES, ...CHECKER_PACKAGES });
  if (missing.length === 0) return;
  if (isRoot) {
    console.error(`Installing ${missing.join(', ')}.`);
    // One unreachable source fails the update, and the others may still have all we need.
    await succeeds(run('apt-get', ['update', '-qq']));
  }
  const names = await Promise.all(
    missing.map(async (name) => (name.startsWith('lib') ? localName(name) : name)),
  );
  const install = ['install', '-y', '--no-install-recommends', ...names];
  if (isRoot) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    await run('apt-get', ['-qq', ...install], { env, stdio: ['ignore', 'ignore', 'inherit'] });
  } else {
    console.error(`Some tests are skipped until you run:\n  sudo apt-get ${install.join(' ')}`);
  }
}
