import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { hasDisplay, officialExecutable, rootArgs } from '../support/desktop.ts';
import { packageFolder } from '../support/paths.ts';

const INSTALLED_ON_MAC = '/Applications/Toki Ante.app/Contents/MacOS/Toki Ante';

/** A checkout's own Electron, if it has been downloaded, or else the installed app. */
function desktopCommand(): [string, ...string[]] | undefined {
  const electron = officialExecutable();
  if (electron) return [electron, packageFolder];
  return existsSync(INSTALLED_ON_MAC) ? [INSTALLED_ON_MAC] : undefined;
}

/** Runs the app until it ends; one that is already running takes the flags over. False if there is none. */
export async function openDesktopApp(flags: readonly string[]): Promise<boolean> {
  const found = hasDisplay ? desktopCommand() : undefined;
  if (!found) return false;
  const [command, ...leading] = found;
  const app = spawn(command, [...leading, ...flags, ...rootArgs], { stdio: 'inherit' });
  await once(app, 'exit');
  if (app.exitCode !== 0)
    throw new Error(
      `The desktop app ended with ${app.signalCode ?? `status ${app.exitCode ?? ''}`}.`,
    );
  return true;
}
