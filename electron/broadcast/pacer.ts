import type { WallEvent } from '../../shared/protocol/wall.ts';
import type { Clock } from '../support/clock.ts';
import type { Cue } from './director.ts';

/** How far the engine may run ahead of the wall: about three minutes at the usual pace. */
export const MAX_LEAD_BEATS = 600;

export const INTERLUDE_MILLISECONDS = 2500;

/** Cues that fall closer together than this are released together. */
const FRAME_MILLISECONDS = 16;

const STEP_OPENINGS: readonly WallEvent['type'][] = [
  'generation-began',
  'topic',
  'redrawing-began',
  'reading-began',
  'finale',
];

interface PacerOptions {
  clock: Clock;
  wordsPerMinute: () => number;
  release: (cue: Cue) => void;
}

/** Releases cues at reading speed, and holds up whoever gets too far ahead of the wall. */
export class Pacer {
  readonly #options: PacerOptions;
  #queue: Cue[] = [];
  #state: 'playing' | 'paused' | 'stopped' = 'playing';
  #skipping = false;
  /** Set while the last cue is being read, or while waiting for the next. */
  #wait: { reason: 'reading' | 'idle'; timer: AbortController } | undefined;
  #held: { maxLead: number; resolve: () => void }[] = [];

  constructor(options: PacerOptions) {
    this.#options = options;
    this.#advance();
  }

  /** Resolves when there is room for more. */
  add(cues: readonly Cue[]): Promise<void> {
    if (this.#state === 'stopped') return Promise.resolve();
    this.#queue.push(...cues);
    if (this.#wait?.reason === 'idle' && cues.length > 0) this.#advance();
    return this.#leadAtMost(MAX_LEAD_BEATS);
  }

  /** Resolves when everything has been shown and left for its time. */
  drained(): Promise<void> {
    return this.#leadAtMost(-1);
  }

  /**
   * Hurries to the next step. Decisions are still released, as they change the language.
   * Returns false when the next step has not been queued yet.
   */
  skip(): boolean {
    const reached = this.#queue.some(({ event }) => STEP_OPENINGS.includes(event.type));
    this.#skipping = true;
    this.#advance();
    return reached;
  }

  setPaused(paused: boolean): void {
    const state = paused ? 'paused' : 'playing';
    if (this.#state === 'stopped' || this.#state === state) return;
    this.#state = state;
    this.#advance();
  }

  stop(): void {
    this.#state = 'stopped';
    this.#queue = [];
    this.#advance();
  }

  #leadAtMost(maxLead: number): Promise<void> {
    return new Promise((resolve) => {
      this.#held.push({ maxLead, resolve });
      this.#letGo();
    });
  }

  #letGo(): void {
    const finished = this.#queue.length === 0 && this.#wait?.reason !== 'reading';
    const lead = finished ? -1 : this.#queue.reduce((sum, cue) => sum + cue.beats, 0);
    for (const held of this.#held) if (lead <= held.maxLead) held.resolve();
    this.#held = this.#held.filter(({ maxLead }) => lead > maxLead);
  }

  #advance(): void {
    this.#wait?.timer.abort();
    this.#wait = undefined;
    if (this.#state === 'playing') {
      const milliseconds = this.#releaseFrame();
      if (milliseconds >= FRAME_MILLISECONDS) this.#waitFor('reading', milliseconds);
      else this.#waitFor('idle', INTERLUDE_MILLISECONDS);
    }
    this.#letGo();
  }

  #waitFor(reason: 'reading' | 'idle', milliseconds: number): void {
    const timer = new AbortController();
    this.#wait = { reason, timer };
    const next = (): void => {
      if (timer.signal.aborted) return;
      if (reason === 'idle') this.#options.release({ event: { type: 'interlude' }, beats: 0 });
      this.#advance();
    };
    this.#options.clock.sleep(milliseconds, timer.signal).then(next, () => undefined);
  }

  /** Returns how long to leave what was released. */
  #releaseFrame(): number {
    const beat = 60_000 / this.#options.wordsPerMinute();
    const due: Cue[] = [];
    let milliseconds = 0;
    while (milliseconds < FRAME_MILLISECONDS) {
      const cue = this.#queue.shift();
      if (!cue) break;
      if (STEP_OPENINGS.includes(cue.event.type)) this.#skipping = false;
      if (!this.#skipping) milliseconds += cue.beats * beat;
      const last = due.at(-1);
      if (last?.event.type === 'turn-text' && cue.event.type === 'turn-text') {
        const pieces = [...last.event.pieces, ...cue.event.pieces];
        due[due.length - 1] = { ...last, event: { ...last.event, pieces } };
      } else due.push(cue);
    }
    for (const cue of due) this.#options.release(cue);
    return milliseconds;
  }
}
