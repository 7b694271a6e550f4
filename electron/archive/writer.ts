import type { Generation } from '../../shared/language/generation.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import {
  type Checkpoint,
  checkpointAfter,
  encodeGeneration,
  type Happening,
} from './generation-file.ts';
import { type StoredFile, writeDurably } from './stored-file.ts';
import type { WriteQueue } from './write-queue.ts';

/** A run that the engine can add to. */
export interface Run {
  /** Null for a run that is shown but not stored. */
  readonly id: string | null;
  readonly seed: string;
  readonly latest: Checkpoint;
  /** Whether finished generations are still waiting for the disk. */
  isBehind(): boolean;
  /** The router's archive route. A generation is on disk when its last event has been delivered. */
  record(event: EngineEvent): Promise<void>;
  /** Releases the run. Rejects if a finished generation could not be saved. */
  close(): Promise<void>;
}

export function enqueue(queue: WriteQueue, file: StoredFile): Promise<void> {
  return queue.add(() => writeDurably(file), file.bytes.length);
}

interface Opened {
  id: string;
  folder: string;
  seed: string;
  latest: Checkpoint;
  queue: WriteQueue;
  unlock: () => Promise<void>;
}

export function storedRun({ id, folder, seed, queue, unlock, ...opened }: Opened): Run {
  let { latest } = opened;
  let happenings: Happening[] = [];
  let closed = false;
  let encoding: Promise<unknown> = Promise.resolve();

  async function append(generation: Generation): Promise<void> {
    const previous = latest;
    const { generation: number } = generation.language;
    if (closed || number !== previous.generation.language.generation + 1) {
      throw new Error(`Generation ${number} came too late for run ${id}.`);
    }
    latest = checkpointAfter(previous, generation);
    const file = encodeGeneration(folder, previous, latest, happenings);
    encoding = file;
    await enqueue(queue, await file);
  }

  return {
    id,
    seed,
    get latest() {
      return latest;
    },
    isBehind: () => !queue.empty,
    async record(event) {
      if (event.type === 'generation-began') happenings = [];
      else if (event.type === 'generation-finished') await append(event.generation);
      else happenings.push(event);
    },
    close() {
      closed = true;
      return encoding.then(() => queue.close()).finally(unlock);
    },
  };
}

export function unsavedRun(first: Generation, seed: string): Run {
  let latest = checkpointAfter(undefined, first);
  return {
    id: null,
    seed,
    get latest() {
      return latest;
    },
    isBehind: () => false,
    record(event) {
      if (event.type === 'generation-finished') latest = checkpointAfter(latest, event.generation);
      return Promise.resolve();
    },
    close: () => Promise.resolve(),
  };
}
