import type { Generation } from '../../shared/language/generation.ts';
import type { Language } from '../../shared/language/language.ts';
import {
  type Checkpoint,
  type Happening,
  readGeneration,
  readHappenings,
  SNAPSHOT_INTERVAL,
} from './generation-file.ts';
import { newestGeneration } from './layout.ts';
import { findRun, type Manifest, readManifest, type RunLocation } from './runs.ts';
import { DamagedFileError } from './stored-file.ts';

export interface RunReader extends RunLocation {
  /** `generation` is the last sound one. */
  summary: Manifest & { id: string; generation: number };
  /** Why later files could not be read, when there are any. */
  damage: DamagedFileError | undefined;
  /** The latest by default. */
  checkpoint(number?: number): Promise<Checkpoint>;
  generation(number?: number): Promise<Generation>;
  /** Both ends included, one at a time. */
  generations(from: number, to: number): AsyncIterable<Generation>;
  /** Everything said and done by the generation that inherited this language. */
  happenings(inherited: Language): Promise<Happening[]>;
}

const snapshotBefore = (number: number): number => number - (number % SNAPSHOT_INTERVAL);

async function* checkpoints(folder: string, from: number, to: number): AsyncIterable<Checkpoint> {
  let checkpoint: Checkpoint | undefined;
  for (let number = snapshotBefore(from); number <= to; number++) {
    checkpoint = await readGeneration(folder, number, checkpoint);
    if (number >= from) yield checkpoint;
  }
}

interface Head {
  latest: Checkpoint;
  damage: DamagedFileError | undefined;
}

/** Reads forward from the newest sound snapshot until the files end or one is damaged. */
async function readHead(folder: string): Promise<Head> {
  let damage: DamagedFileError | undefined;
  for (let to = await newestGeneration(folder); to >= 0; to = snapshotBefore(to) - 1) {
    let latest: Checkpoint | undefined;
    try {
      for await (const checkpoint of checkpoints(folder, snapshotBefore(to), to))
        latest = checkpoint;
    } catch (error) {
      if (!(error instanceof DamagedFileError)) throw error;
      damage = error;
    }
    if (latest) return { latest, damage };
  }
  throw damage ?? new DamagedFileError(folder, 'it holds no generation');
}

/** Opens a run, or the current one, without locking or changing it. */
export async function openReader(dataFolder: string, runId?: string): Promise<RunReader> {
  const run = await findRun(dataFolder, runId);
  const manifest = await readManifest(run);
  const { latest, damage } = await readHead(run.folder);
  const last = latest.generation.language.generation;

  async function checkpoint(number = last): Promise<Checkpoint> {
    if (number === last) return latest;
    if (number < last)
      for await (const found of checkpoints(run.folder, number, number)) return found;
    throw new Error(`Run ${run.id} has no generation ${number}: it has 0 to ${last}.`);
  }

  return {
    ...run,
    summary: { ...manifest, id: run.id, generation: last },
    damage,
    checkpoint,
    generation: async (number) => (await checkpoint(number)).generation,
    async *generations(from, to) {
      for await (const { generation } of checkpoints(run.folder, from, to)) yield generation;
    },
    happenings: (inherited) => readHappenings(run.folder, inherited),
  };
}
