import { resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import type { Generation } from '../../shared/language/generation.ts';
import { openReader, type RunReader } from '../archive/reader.ts';
import { currentRunId } from '../archive/runs.ts';
import { defaultDataFolder } from '../support/paths.ts';
import { tell } from './output.ts';

export interface CommonOptions {
  data?: string;
  config?: string;
}

export interface GenerationOptions extends CommonOptions {
  run?: string;
  generation?: number;
}

export const dataFolderOf = ({ data }: CommonOptions): string =>
  resolve(data ?? defaultDataFolder());

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    const range = max === Number.MAX_SAFE_INTEGER ? `, ${min} or more` : ` from ${min} to ${max}`;
    throw new InvalidArgumentError(`It must be a whole number${range}.`);
  };
}

export const port = wholeNumber(0, 65_535);

/** A command that reads one generation of a run. */
export function generationCommand(name: string, byDefault = 'the latest'): Command {
  return new Command(name)
    .option('--generation <N>', `which generation; ${byDefault} by default`, wholeNumber(0))
    .option('--run <ID>', 'which run; the current one by default');
}

export async function readerFor(options: GenerationOptions): Promise<RunReader> {
  const reader = await openReader(dataFolderOf(options), options.run);
  if (reader.damage)
    tell(`${reader.damage.message} The last sound generation is ${reader.summary.generation}.`);
  return reader;
}

/** A generation and its run's folder. Before there is any run, generation 0 is Toki Pona. */
export async function chosenWithFolder(
  options: GenerationOptions,
): Promise<{ generation: Generation; folder?: string }> {
  if (options.run ?? (options.generation || (await currentRunId(dataFolderOf(options))))) {
    const reader = await readerFor(options);
    return { generation: await reader.generation(options.generation), folder: reader.folder };
  }
  const { tokiPona } = await import('../../shared/language/start.ts');
  const { firstGeneration } = await import('../engine/first-generation.ts');
  return { generation: firstGeneration(tokiPona(), Date.now()) };
}

export async function chosenGeneration(options: GenerationOptions): Promise<Generation> {
  return (await chosenWithFolder(options)).generation;
}
