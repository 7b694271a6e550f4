import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { electronPackage, officialExecutable, rootArgs } from '../../electron/support/desktop.ts';
import { TEST_ELECTRON_VERSION, testElectronFolder, testElectronFor } from './test-electron.ts';

interface ElectronCommand {
  executable: string;
  args: string[];
}

const DOWNLOAD_LIMIT_MS = 10 * 60_000;

// Wayland lets no app place its windows, so the app uses its X server where there is one.
const placingArgs =
  process.platform === 'linux' && process.env.DISPLAY ? ['--ozone-platform=x11'] : [];

/** Says whether the official binary is there afterwards. */
export async function downloadOfficialElectron(): Promise<boolean> {
  if (officialExecutable()) return true;
  console.error('Downloading Electron.');
  const installer = join(electronPackage, 'install.js');
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      ['--no-warnings', installer],
      { timeout: DOWNLOAD_LIMIT_MS },
      (error, _, printed) => {
        if (error) console.error(printed.split('\n')[0] || 'The download took too long.');
        resolve(!error);
      },
    );
  });
}

export async function testElectronCommand(appFolder: string): Promise<ElectronCommand> {
  return { executable: await testElectronFor(appFolder), args: rootArgs };
}

/** Runs an app on the official binary if that has been downloaded, or else on the test binary. */
export async function electronCommand(appFolder: string): Promise<ElectronCommand> {
  const executable = officialExecutable();
  if (!executable) return testElectronCommand(appFolder);
  return { executable, args: [...rootArgs, ...placingArgs, appFolder] };
}

/** The same binary as `electronCommand` chooses, as electron-builder needs it. */
export async function electronDistribution(): Promise<{ folder: string; version: string }> {
  if (!officialExecutable()) {
    return { folder: await testElectronFolder(), version: TEST_ELECTRON_VERSION };
  }
  const folder = join(electronPackage, 'dist');
  const version = readFileSync(join(folder, 'version'), 'utf8').trim().replace(/^v/, '');
  return { folder, version };
}
