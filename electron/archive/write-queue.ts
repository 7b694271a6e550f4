import type { Clock } from '../support/clock.ts';
import { codeOf, messageOf, type ProblemReporter } from '../support/reporting.ts';

const RETRY_MILLISECONDS = 3000;

/** Weeks of generations. Past it the engine waits for the disk, so that none is ever dropped. */
const MAX_WAITING_BYTES = 256 * 1024 * 1024;

const PROBLEM_KEY = 'archive-write';

function reasonFor(error: unknown): string {
  const code = codeOf(error) ?? '';
  if (['ENOSPC', 'EDQUOT'].includes(code)) return 'the disk is full';
  if (['EROFS', 'EACCES', 'EPERM'].includes(code)) return 'the data folder is read-only';
  return messageOf(error);
}

/** Writes in order. While the disk refuses, the writes wait in memory and are tried again. */
export class WriteQueue {
  readonly #waiting: { bytes: number; write: () => Promise<void> }[] = [];
  readonly #closing = new AbortController();
  readonly #clock: Clock;
  readonly #problems: ProblemReporter;
  readonly #maxBytes: number;
  #attempt: Promise<void> = Promise.resolve();
  #retrying: Promise<void> | undefined;
  #failure = '';

  constructor(clock: Clock, problems: ProblemReporter, maxBytes = MAX_WAITING_BYTES) {
    this.#clock = clock;
    this.#problems = problems;
    this.#maxBytes = maxBytes;
  }

  get empty(): boolean {
    return this.#waiting.length === 0;
  }

  /** Resolves once the write is done or, if the disk refuses, is safely waiting. */
  async add(write: () => Promise<void>, bytes = 0): Promise<void> {
    this.#waiting.push({ bytes, write });
    await this.#flush();
    if (this.#waiting.length === 0) return;
    this.#retrying ??= this.#retry();
    const held = this.#waiting.reduce((sum, waiting) => sum + waiting.bytes, 0);
    if (held > this.#maxBytes) await this.#retrying;
  }

  /** Tries once more, and rejects if anything is still unwritten. */
  async close(): Promise<void> {
    this.#closing.abort();
    await this.#flush();
    this.#problems.clear(PROBLEM_KEY);
    if (this.#waiting.length > 0) {
      throw new Error(`The latest generations could not be saved: ${this.#failure}.`);
    }
  }

  async #retry(): Promise<void> {
    const { signal } = this.#closing;
    do {
      await this.#clock.sleep(RETRY_MILLISECONDS, signal).catch(() => undefined);
      await this.#flush();
    } while (this.#waiting.length > 0 && !signal.aborted);
    this.#retrying = undefined;
  }

  #flush(): Promise<void> {
    return (this.#attempt = this.#attempt.then(() => this.#writeWaiting()));
  }

  async #writeWaiting(): Promise<void> {
    try {
      for (let next = this.#waiting[0]; next; next = this.#waiting[0]) {
        await next.write();
        this.#waiting.shift();
      }
      this.#problems.clear(PROBLEM_KEY);
    } catch (error) {
      this.#failure = reasonFor(error);
      if (this.#closing.signal.aborted) return;
      this.#problems.raise({
        key: PROBLEM_KEY,
        message: `New generations cannot be saved: ${this.#failure}.`,
        remedy:
          'Free some space, or make the data folder writable. Do not quit meanwhile: ' +
          'the show goes on, and saving catches up by itself.',
      });
    }
  }
}
