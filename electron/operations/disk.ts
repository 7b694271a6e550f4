import { statfs } from 'node:fs/promises';
import type { DiskSpace } from '../../shared/protocol/desk.ts';
import type { Problem } from '../../shared/protocol/operator.ts';
import { describeBytes } from '../../shared/protocol/quantities.ts';
import type { ProblemReporter } from '../support/reporting.ts';

const LOW_BYTES = 1e9;
const LOOK_MILLISECONDS = 60_000;
const KEY = 'disk-space';

/** Null when the disk does not say. */
export function diskSpace(folder: string): Promise<DiskSpace | null> {
  return statfs(folder).then(
    ({ bsize, bavail, blocks }) => ({ freeBytes: bsize * bavail, totalBytes: bsize * blocks }),
    () => null,
  );
}

export function spaceProblem(space: DiskSpace | null): Problem | null {
  if (!space || space.freeBytes >= LOW_BYTES) return null;
  // Rounded, so that the warning is not reworded with every file that is written.
  const left = describeBytes(Math.max(1, Math.ceil(space.freeBytes / 1e8)) * 1e8);
  return {
    key: KEY,
    message: `The disk is nearly full: less than ${left} is free.`,
    remedy: 'Empty the Bin, or move old exports and unused Ollama models off this computer.',
  };
}

/** Warns of a filling disk before writing fails. */
export function watchDisk(dataFolder: string, problems: ProblemReporter): { stop(): void } {
  async function look(): Promise<void> {
    const problem = spaceProblem(await diskSpace(dataFolder));
    if (problem) problems.raise(problem);
    else problems.clear(KEY);
  }
  const timer = setInterval(() => void look(), LOOK_MILLISECONDS).unref();
  return { stop: () => clearInterval(timer) };
}
