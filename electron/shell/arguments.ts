import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { defaultDataFolder } from '../support/paths.ts';

export interface Replay {
  runId: string;
  generation: number;
}

export interface LaunchOptions {
  dataFolder: string;
  configFile?: string;
  replay?: Replay;
  /** Whether something restarts this process when it ends badly. */
  supervised: boolean;
}

const FLAGS_OF_RUN = ['builtin', 'ollama', 'model', 'new', 'seed', 'words', 'generations', 'serve'];

/** Options that are not ours are Chromium's, so they pass without comment. */
export function readArguments(args: readonly string[]): LaunchOptions {
  const { values } = parseArgs({
    args,
    strict: false,
    options: {
      data: { type: 'string' },
      config: { type: 'string' },
      replay: { type: 'string' },
      generation: { type: 'string' },
      supervised: { type: 'boolean' },
    },
  });

  const misplaced = FLAGS_OF_RUN.find((name) => name in values);
  if (misplaced) {
    throw new Error(
      `--${misplaced} belongs to "toki-ante run". The app resumes the current run, and takes its ` +
        'models and its web view from settings.toml in the data folder.',
    );
  }

  function text(name: keyof typeof values): string | undefined {
    const value = values[name];
    if (value === undefined) return undefined;
    if (typeof value === 'string' && value !== '' && !value.startsWith('--')) return value;
    throw new Error(`--${String(name)} needs a value.`);
  }

  const [config, runId, generation] = [text('config'), text('replay'), text('generation')];
  if (generation !== undefined && !/^\d{1,9}$/.test(generation)) {
    throw new Error(`--generation needs a whole number, not "${generation}".`);
  }
  if (generation !== undefined && runId === undefined) {
    throw new Error('--generation says where a replay begins, so it needs --replay.');
  }
  return {
    dataFolder: resolve(text('data') ?? defaultDataFolder()),
    configFile: config && resolve(config),
    replay: runId === undefined ? undefined : { runId, generation: Number(generation ?? 0) },
    supervised: values.supervised === true,
  };
}
