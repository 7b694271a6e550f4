import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import { electronCommand } from '../../build/setup/electron.ts';
import { packageFolder } from '../../electron/support/paths.ts';
import type { Screen } from '../../shared/protocol/wall.ts';
import { end, until } from './processes.ts';
import type { Rig } from './rig.ts';

interface ShowOptions {
  /** The address of a fake Ollama. Without one the built-in agents speak. */
  ollama?: string;
  wordsPerMinute?: number;
  /** Further tables of the settings file. */
  more?: string;
}

/** Settings that reach no real model, with short generations; and no first-start walk-through. */
export async function prepareShow(dataFolder: string, options: ShowOptions = {}): Promise<void> {
  const { ollama, wordsPerMinute = 3000, more = '' } = options;
  const settings = [
    `[wall]\nwords_per_minute = ${wordsPerMinute}`,
    '[conversation]\nexchanges = 2\nglyphs = 1\ndrafts = 2',
    `[models]\ndefault = ["${ollama ? 'ollama:auto' : 'built-in'}"]`,
    ollama ? `[providers.ollama]\naddress = "${ollama}"` : '',
    more,
  ];
  await mkdir(dataFolder, { recursive: true });
  await writeFile(join(dataFolder, 'settings.toml'), `${settings.join('\n')}\n`);
  await writeFile(join(dataFolder, 'welcomed'), '');
}

export interface LaunchOptions {
  /** Without a rig the app opens on the desktop. */
  rig?: Rig;
  dataFolder: string;
  args?: string[];
  env?: Record<string, string>;
  /** A script to start instead, which finds the real executable in $APP. */
  through?: string;
}

/** The command line of the built app. The rig has no graphics card. */
export async function appCommand({ rig, dataFolder, args = [], env }: LaunchOptions) {
  const electron = await electronCommand(packageFolder);
  return {
    executable: electron.executable,
    args: [...electron.args, ...(rig ? ['--disable-gpu'] : []), '--data', dataFolder, ...args],
    env: { ...(rig?.env ?? (process.env as Record<string, string>)), ...env },
  };
}

export interface App {
  electron: ElectronApplication;
  /** Waits for a screen to show the wall, or for the operator window to open. */
  page(name: Screen | 'operator'): Promise<Page>;
  close(): Promise<void>;
}

/**
 * A debugger interrupts whatever the main process is doing, and V8 may then collect the answer
 * before it is sent. Code that waits for a turn of its own is safe from that. A handle's own
 * `evaluate` does not wait, so pass a handle as the argument instead.
 */
function evaluateInTurn(electron: ElectronApplication): void {
  for (const name of ['evaluate', 'evaluateHandle'] as const) {
    const atOnce = electron[name].bind(electron);
    const inTurn = (work: unknown, argument: unknown) => {
      const body = `return new Promise((go) => setTimeout(go)).then(() => (${work})(...given))`;
      return atOnce(new Function('...given', body) as never, argument);
    };
    Object.assign(electron, { [name]: inTurn });
  }
}

/** Starts the built app as a supervised one, so that it never starts a successor of its own. */
export async function launchApp(options: LaunchOptions): Promise<App> {
  const { executable, args, env } = await appCommand(options);
  const electron = await _electron.launch({
    executablePath: options.through ?? executable,
    args: [...args, '--supervised'],
    env: { ...env, APP: executable },
    timeout: 120_000,
    chromiumSandbox: true,
    colorScheme: null,
  });
  evaluateInTurn(electron);
  const child = electron.process();
  return {
    electron,
    async page(name) {
      const ending = name === 'operator' ? '/operator.html' : `?screen=${name}`;
      const page = await until(`the ${name} window`, () =>
        electron.windows().find((window) => window.url().includes(ending)),
      );
      if (name !== 'operator') await page.locator('[data-screen]').waitFor({ timeout: 90_000 });
      return page;
    },
    close: () => end(child),
  };
}
