export const TICK_MS = 500;

const ticks = (seconds: number): number => (seconds * 1000) / TICK_MS;

const SILENCE_LIMIT = ticks(5);
const LOADING_LIMIT = ticks(30);
const SETTLED_AFTER = ticks(60);
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 30_000;

type Verdict = 'well' | 'hung' | 'not drawing';

/**
 * Judges one screen by its heartbeats. It counts ticks and reads no clock, so sleep, a jump of the
 * clock or a stall of the main process is not held against the screen.
 */
export class Pulse {
  #beatDueIn = LOADING_LIMIT;
  #frameDueIn = LOADING_LIMIT;
  #ticksSinceLoss = 0;
  #losses = 0;

  /** True once the screen has gone a good while without being lost. */
  get settled(): boolean {
    return this.#losses === 0;
  }

  beat(drawing: boolean): void {
    // Until the first frame the page is still loading, and keeps the longer limit.
    this.#beatDueIn = drawing ? SILENCE_LIMIT : Math.max(this.#beatDueIn, SILENCE_LIMIT);
    if (drawing) this.#frameDueIn = SILENCE_LIMIT;
  }

  /** A display that is asleep or locked may draw no frames, and is not at fault. */
  tick(shouldDraw: boolean): Verdict {
    if (++this.#ticksSinceLoss > SETTLED_AFTER) this.#losses = 0;
    this.#frameDueIn = shouldDraw ? this.#frameDueIn - 1 : LOADING_LIMIT;
    if (--this.#beatDueIn < 0) return 'hung';
    return this.#frameDueIn < -ticks(1) ? 'not drawing' : 'well';
  }

  loading(): void {
    this.#beatDueIn = this.#frameDueIn = LOADING_LIMIT;
  }

  /** Returns how long to wait before loading the page again: longer each time it fails. */
  lost(): number {
    this.#ticksSinceLoss = 0;
    return Math.min(FIRST_PAUSE_MS * 3 ** this.#losses++, LONGEST_PAUSE_MS);
  }
}
