import { openSettings } from '../settings/store.ts';
import type { SettingsStore } from '../settings/store.ts';
import { systemClock } from '../support/clock.ts';
import type { Clock } from '../support/clock.ts';
import { openLog } from './log.ts';
import type { FileLog } from './log.ts';
import { createProblems } from './problems.ts';
import type { Problems } from './problems.ts';
import { redact } from './redact.ts';

/** What every way of running the exhibit needs first. */
export interface Services {
  dataFolder: string;
  settings: SettingsStore;
  log: FileLog;
  problems: Problems;
  clock: Clock;
  /** Writes what the log still holds. Never rejects. */
  close: () => Promise<void>;
}

interface Options {
  dataFolder: string;
  configFile?: string | undefined;
  /** Throw on a mistake in the settings, as a one-off command should. */
  strict?: boolean | undefined;
}

export async function openServices({ dataFolder, configFile, strict }: Options): Promise<Services> {
  const clock = systemClock;
  // Opening the settings can raise a problem, before there are secrets to hide.
  let secrets = (): string[] => [];
  const log = openLog({ dataFolder, secrets: () => secrets(), clock });
  const board = createProblems(clock, log);
  const problems: Problems = {
    ...board,
    raise: ({ key, message, remedy }) =>
      board.raise({ key, message: redact(message, secrets()), remedy: redact(remedy, secrets()) }),
  };
  const settings = await openSettings({ dataFolder, file: configFile, problems, strict });
  secrets = settings.secrets;
  const close = async (): Promise<void> => {
    await settings.close();
    await log.close();
  };
  return { dataFolder, settings, log, problems, clock, close };
}
