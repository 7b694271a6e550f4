import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';

const RESTARTS_WITHOUT_PAUSE = 3;
const FIRST_PAUSE_MS = 4000;
const LONGEST_PAUSE_MS = 120_000;
const MAX_CAUSE_LENGTH = 2000;
const UNKNOWN_CAUSE = 'It was killed, or the computer lost power.';

const recordSchema = z.object({ format: z.literal(1), crashes: z.int().min(0), cause: z.string() });
type Stored = z.infer<typeof recordSchema>;

export function pauseAfter(crashes: number): number {
  if (crashes <= RESTARTS_WITHOUT_PAUSE) return 0;
  return Math.min(FIRST_PAUSE_MS * 2 ** (crashes - RESTARTS_WITHOUT_PAUSE - 1), LONGEST_PAUSE_MS);
}

function read(file: string): Stored | undefined {
  try {
    return recordSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return undefined;
  }
}

/**
 * A file that exists while the app runs, so the next start can tell a crash from a Quit. It is
 * written synchronously, because a dying process gets no further turn.
 */
export class CrashRecord {
  readonly file: string;
  /** How the last process ended, and how many in a row ended badly. Undefined after a Quit. */
  readonly previous: Stored | undefined;
  #crashes: number;

  constructor(folder: string) {
    this.file = join(folder, 'running.json');
    this.previous = read(this.file);
    this.#crashes = (this.previous?.crashes ?? 0) + 1;
    this.blame(UNKNOWN_CAUSE);
  }

  /** What the file must hold for the next start to read this cause. */
  text(cause: string): string {
    const stored: Stored = {
      format: 1,
      crashes: this.#crashes,
      cause: cause.slice(0, MAX_CAUSE_LENGTH),
    };
    return JSON.stringify(stored);
  }

  blame(cause: string): void {
    try {
      mkdirSync(dirname(this.file), { recursive: true });
      writeFileSync(this.file, this.text(cause));
    } catch {
      // A full disk costs the back-off, not the show.
    }
  }

  /** The app has run long enough that a crash now would not be part of a loop. */
  settle(): void {
    this.#crashes = 1;
    this.blame(UNKNOWN_CAUSE);
  }

  erase(): void {
    try {
      rmSync(this.file);
    } catch {
      // The next start reports one crash too many.
    }
  }
}
