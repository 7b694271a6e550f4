import { Broadcaster } from '../../electron/broadcast/broadcaster.ts';
import { startWebView } from '../../electron/broadcast/web-view.ts';
import type { Recording } from './recording.ts';

/** The real web view, on a wall that the caller publishes to. */
export async function serve({ opening, language }: Recording, port = 0) {
  const wall = new Broadcaster(opening);
  const view = await startWebView({
    wall,
    language: () => language,
    censor: (shown) => shown,
    status: () => {
      throw new Error('The screens do not ask for the status.');
    },
    buildFont: async (...asked) =>
      (await import('../../electron/archive/workshop.ts')).buildFont(...asked),
    port,
    network: false,
  });
  return { wall, ...view };
}
