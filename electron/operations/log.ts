import { join } from 'node:path';
import type { Clock } from '../support/clock.ts';
import type { Log } from '../support/reporting.ts';
import { openLogFile } from './log-file.ts';
import { redact } from './redact.ts';

const QUIET_MILLISECONDS = 10 * 60_000;
const MAX_REMEMBERED = 200;
const MAX_LENGTH = 4000;

export interface FileLog extends Log {
  flush(): Promise<void>;
  close(): Promise<void>;
}

interface Options {
  dataFolder: string;
  secrets: () => string[];
  clock: Clock;
}

export const logFolderIn = (dataFolder: string): string => join(dataFolder, 'logs');

/** A message is written once in ten minutes; its repeats are counted, and written as one line. */
export function openLog({ dataFolder, secrets, clock }: Options): FileLog {
  const file = openLogFile(logFolderIn(dataFolder));
  /** Oldest first. */
  const recent = new Map<string, { entry: string; at: number; repeats: number }>();

  function append(entry: string): void {
    file.append(`${new Date(clock.now()).toISOString()} ${entry}`);
  }

  function sumUpRepeats(before: number): void {
    for (const [key, { entry, at, repeats }] of recent) {
      if (at > before && recent.size < MAX_REMEMBERED) break;
      recent.delete(key);
      if (repeats > 0) append(`${entry} (${repeats} more like this)`);
    }
  }

  function record(level: keyof Log, message: string): void {
    sumUpRepeats(clock.elapsed() - QUIET_MILLISECONDS);
    // Later lines are indented, so that no message can pass for two entries.
    const text = redact(message, secrets())
      .slice(0, MAX_LENGTH)
      .replace(/[\r\n]+/g, '\n    ')
      .replace(/(?!\n)\p{Cc}/gu, ' ');
    const entry = `${level.toUpperCase().padEnd(5)} ${text}`;
    // A fault that comes back often differs only in a count or a delay.
    const key = level === 'info' ? entry : entry.replace(/\d+/g, '0');
    const known = recent.get(key);
    if (known) {
      Object.assign(known, { entry, repeats: known.repeats + 1 });
    } else {
      recent.set(key, { entry, at: clock.elapsed(), repeats: 0 });
      append(entry);
    }
  }

  return {
    info: (message) => record('info', message),
    warn: (message) => record('warn', message),
    error: (message) => record('error', message),
    flush: () => {
      sumUpRepeats(Infinity);
      return file.flush();
    },
    close: () => {
      sumUpRepeats(Infinity);
      return file.close();
    },
  };
}
