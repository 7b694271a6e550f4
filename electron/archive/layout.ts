import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf } from '../support/reporting.ts';

/** Small folders keep finding the newest generation quick however long the run. */
const GENERATIONS_PER_FOLDER = 100;

const padded = (generation: number): string => String(generation).padStart(6, '0');

export const runsFolder = (dataFolder: string): string => join(dataFolder, 'runs');

export const currentRunFile = (dataFolder: string): string => join(dataFolder, 'current-run.json');

export const manifestFile = (runFolder: string): string => join(runFolder, 'run.json');

export const strikesFile = (runFolder: string): string => join(runFolder, 'struck.json');

export function generationFile(runFolder: string, generation: number): string {
  const first = generation - (generation % GENERATIONS_PER_FOLDER);
  return join(runFolder, 'generations', padded(first), `${padded(generation)}.json.gz`);
}

/** The names in a folder, last first; none when there is no such folder. */
export async function namesIn(folder: string, pattern: RegExp): Promise<string[]> {
  try {
    return (await readdir(folder))
      .filter((name) => pattern.test(name))
      .sort()
      .reverse();
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return [];
    throw error;
  }
}

/** The number of the newest generation file, sound or not; -1 when there is none. */
export async function newestGeneration(runFolder: string): Promise<number> {
  const generations = join(runFolder, 'generations');
  for (const folder of await namesIn(generations, /^\d{6}$/)) {
    const [newest] = await namesIn(join(generations, folder), /^\d{6}\.json\.gz$/);
    if (newest) return parseInt(newest, 10);
  }
  return -1;
}
