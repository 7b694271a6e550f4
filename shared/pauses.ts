/** What a long search gives now and then in place of a result, so that other work can be let in. */
export type Pause = undefined;

/** A long computation that offers a pause now and then, so that the wall need not wait for it. */
export type Work<T> = Generator<Pause, T>;

export function atOnce<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export async function withPauses<T>(work: Work<T>, breathe: () => Promise<void>): Promise<T> {
  for (;;) {
    const step = work.next();
    await breathe();
    if (step.done) return step.value;
  }
}
