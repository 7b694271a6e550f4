import { mkdir, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../support/reporting.ts';
import { generationFile, namesIn, newestGeneration } from './layout.ts';

/** Moves every generation after the last sound one into `destination`. Nothing is deleted. */
export async function setAsideAfter(
  runFolder: string,
  lastSound: number,
  destination: string,
): Promise<void> {
  await mkdir(destination, { recursive: true });
  // Newest first: stopping half-way leaves the damaged file in place, to be found again.
  for (let number = await newestGeneration(runFolder); number > lastSound; number--) {
    const file = generationFile(runFolder, number);
    await rename(file, join(destination, basename(file))).catch((error: unknown) => {
      if (codeOf(error) !== 'ENOENT') throw error;
    });
  }
}

/** A process killed while writing leaves the temporary file of a generation it never finished. */
export async function removeUnfinished(runFolder: string, lastSound: number): Promise<void> {
  const folder = dirname(generationFile(runFolder, lastSound + 1));
  for (const name of await namesIn(folder, /\.json\.gz\.\d+$/)) await rm(join(folder, name));
}
