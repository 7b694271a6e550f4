import { ModelFailure } from '../failure.ts';

/** In seconds. */
export interface Patience {
  first: number;
  silence: number;
  total?: number;
}

interface Deadline {
  /** Aborts when the caller cancels, or with a ModelFailure when time is up. */
  signal: AbortSignal;
  /** To be called for tokens and never for bytes: keep-alive lines are not progress. */
  progressed(): void;
  /** Also aborts the signal, which closes whatever connection is still open. */
  end(): void;
}

export function startDeadline(patience: Patience, cancel: AbortSignal): Deadline {
  const controller = new AbortController();
  const allow = (seconds: number, complaint: string): NodeJS.Timeout =>
    setTimeout(() => {
      controller.abort(new ModelFailure('slow', `${complaint} ${seconds} seconds`));
    }, seconds * 1000);
  const first = allow(patience.first, 'nothing came within');
  const total = patience.total ? allow(patience.total, 'it had not finished after') : undefined;
  let silence: NodeJS.Timeout | undefined;

  // AbortSignal.any would do, but on Node 20 it leaks from a long-lived signal.
  const forward = (): void => controller.abort(cancel.reason);
  if (cancel.aborted) forward();
  cancel.addEventListener('abort', forward);

  return {
    signal: controller.signal,
    progressed() {
      clearTimeout(first);
      silence = silence?.refresh() ?? allow(patience.silence, 'it fell silent for');
    },
    end() {
      for (const timer of [first, silence, total]) clearTimeout(timer);
      cancel.removeEventListener('abort', forward);
      controller.abort();
    },
  };
}

/** Runs one short piece of work, such as listing models, with a limit on its time. */
export async function within<T>(
  seconds: number,
  cancel: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const deadline = startDeadline({ first: seconds, silence: seconds }, cancel);
  try {
    return await work(deadline.signal);
  } catch (error) {
    deadline.signal.throwIfAborted();
    throw error;
  } finally {
    deadline.end();
  }
}
