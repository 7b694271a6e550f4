import { EventEmitter, once } from 'node:events';

/** Settles as `promise` does, or rejects as soon as the signal aborts. */
export async function untilAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  let abort = (): void => undefined;
  const aborted = new Promise<never>((_, reject) => {
    abort = () => reject(signal.reason as Error);
  });
  if (signal.aborted) abort();
  signal.addEventListener('abort', abort);
  try {
    return await Promise.race([aborted, promise]);
  } finally {
    signal.removeEventListener('abort', abort);
  }
}

/**
 * Pause, skip and stop. One step and one request are under way at a time, each with a controller
 * of its own: `AbortSignal.any` on a signal that lives for months leaks on Node 20.
 */
export class Controls {
  readonly #run = new AbortController();
  readonly #events = new EventEmitter();
  #step: AbortController | undefined;
  #request: AbortController | undefined;
  #paused = false;

  get stopped(): AbortSignal {
    return this.#run.signal;
  }

  pause(): void {
    this.#paused = true;
    this.#request?.abort();
  }

  resume(): void {
    this.#paused = false;
    this.#events.emit('resumed');
  }

  skip(): void {
    this.#step?.abort();
    this.#request?.abort();
  }

  stop(): void {
    this.#run.abort();
    this.skip();
  }

  /** The signal aborts when the step is skipped or the run stops. */
  beginStep(): AbortSignal {
    this.stopped.throwIfAborted();
    this.#step = new AbortController();
    return this.#step.signal;
  }

  /** Waits out a pause, and throws if the signal has aborted. */
  async proceed(signal: AbortSignal): Promise<void> {
    while (this.#paused) await once(this.#events, 'resumed', { signal });
    signal.throwIfAborted();
  }

  /** A request that a pause cuts short is made again on resuming. A late reply is dropped. */
  async request<T>(step: AbortSignal, ask: (signal: AbortSignal) => Promise<T>): Promise<T> {
    for (;;) {
      await this.proceed(step);
      if (this.#paused || step.aborted) continue;
      const { signal } = (this.#request = new AbortController());
      try {
        return await untilAborted(ask(signal), signal);
      } catch (error) {
        if (!signal.aborted) throw error;
      } finally {
        this.#request = undefined;
      }
    }
  }
}
