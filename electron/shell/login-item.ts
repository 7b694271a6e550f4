import { execFile } from 'node:child_process';
import { homedir, userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { app } from 'electron';
import type { LoginStatus } from '../../shared/protocol/desk.ts';
import type { CommandResult } from '../../shared/protocol/operator.ts';
import { defaultDataFolder } from '../support/paths.ts';
import { messageOf } from '../support/reporting.ts';
import { type LaunchOptions, readArguments } from './arguments.ts';
import { launchdSupervisor } from './login/launchd.ts';
import type { Run, Supervisor } from './login/supervisor.ts';
import { systemdSupervisor } from './login/systemd.ts';

interface LoginItem {
  status(): Promise<LoginStatus>;
  /** Never rejects: a failure is a result. */
  set(on: boolean): Promise<CommandResult>;
}

const run: Run = (program, args) => promisify(execFile)(program, args, { timeout: 15_000 });

const launchOptions = (): LaunchOptions => readArguments(process.argv.slice(1));

function supervisorHere(): Supervisor {
  const home = homedir();
  const { dataFolder, configFile } = launchOptions();
  if (process.platform === 'darwin') {
    const bundle = resolve(process.execPath, '../../..');
    const isUsualShow = dataFolder === defaultDataFolder() && !configFile;
    return launchdSupervisor({ app, bundle, home, userId: userInfo().uid, isUsualShow, run });
  }
  const { XDG_CONFIG_HOME, XDG_RUNTIME_DIR } = process.env;
  return systemdSupervisor({
    configFolder: XDG_CONFIG_HOME || join(home, '.config'),
    runtimeFolder: XDG_RUNTIME_DIR,
    command: [
      process.execPath,
      ...(app.isPackaged ? [] : [app.getAppPath()]),
      ...['--supervised', '--data', dataFolder],
      ...(configFile ? ['--config', configFile] : []),
    ],
    run,
  });
}

export function loginItem(): LoginItem {
  const supervisor = supervisorHere();
  return {
    status: () => Promise.resolve(supervisor.status()),
    async set(on) {
      try {
        if (supervisor.status().state !== 'unavailable') {
          await (on ? supervisor.enable() : supervisor.disable());
        }
        // Registering can fail without a word, so the answer is read back.
        const { state, detail } = supervisor.status();
        return { ok: state === (on ? 'on' : 'off'), message: detail };
      } catch (error) {
        return { ok: false, message: `Start at log-in was not changed: ${messageOf(error)}` };
      }
    },
  };
}

/**
 * Nothing would restart a copy that was opened by hand after Quit. With "Start at log-in" on, this
 * starts the supervised copy, to which the running one gives way.
 */
export async function handOverToSupervisor(): Promise<void> {
  const { supervised, replay } = launchOptions();
  const supervisor = supervisorHere();
  if (!supervised && !replay && supervisor.status().state === 'on') await supervisor.start();
}
