import { Worker } from 'node:worker_threads';

const TICK_MS = 250;

/** Starting loads all the code from a cold disk, while the rest of the computer starts too. */
const STARTING_LIMIT_MS = 60_000;
const RUNNING_LIMIT_MS = 5000;

export interface LastWords {
  file: string;
  text: string;
}

// Counts its own ticks and reads no clock. Sleep stops both threads, and a stretch in which
// neither ran costs one tick, however long it was. It is a string because a bundler would
// rewrite a function, and a file would have to be found inside the app's archive.
const WATCHER = `
  const { parentPort, workerData: { ticksLeft, tick } } = require('node:worker_threads');
  let lastWords;
  parentPort.on('message', (message) => (lastWords = message));
  setInterval(() => {
    if (Atomics.sub(ticksLeft, 0, 1) > 0) return;
    // A disk that has stopped answering must not keep the process alive.
    const kill = () => process.kill(process.pid, 'SIGKILL');
    require('node:fs').writeFile(lastWords.file, lastWords.text, kill);
    setTimeout(kill, tick);
  }, tick);
`;

interface Watchdog {
  /** Start-up is over: from now on a few seconds of silence are a hang. */
  tighten(): void;
  /** Sets what is written just before the kill. */
  leave(lastWords: LastWords): void;
}

/** Kills the process from another thread when the main thread stops turning. */
export function startWatchdog(lastWords: LastWords): Watchdog {
  const ticksLeft = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  let limit = STARTING_LIMIT_MS;
  const feed = (): void => void Atomics.store(ticksLeft, 0, limit / TICK_MS);
  feed();
  setInterval(feed, TICK_MS).unref();

  const workerData = { ticksLeft, tick: TICK_MS };
  const worker = new Worker(WATCHER, { eval: true, workerData, execArgv: [] });
  worker.postMessage(lastWords);
  worker.unref();
  return {
    tighten() {
      limit = RUNNING_LIMIT_MS;
      feed();
    },
    leave: (words) => worker.postMessage(words),
  };
}
