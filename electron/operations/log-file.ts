import { finished } from 'node:stream/promises';
import type { RotatingFileStream } from 'rotating-file-stream';

const MAX_WAITING_LINES = 1000;
const RETRY_MILLISECONDS = 5000;

interface LogFile {
  append(line: string): void;
  /** Resolves when every line so far is written, or the disk has refused them once more. */
  flush(): Promise<void>;
  close(): Promise<void>;
}

/** Five files of 2 MB. While the disk refuses them, the newest lines wait in memory. */
export function openLogFile(folder: string): LogFile {
  let stream: RotatingFileStream | null = null;
  let waiting: string[] = [];
  let queue = Promise.resolve();
  let timer: NodeJS.Timeout | null = null;
  let closed = false;

  async function write(text: string): Promise<void> {
    const { createStream } = await import('rotating-file-stream');
    // An error reaches the callback of the write as well, and is dealt with there.
    const target = (stream ??= createStream('toki-ante.log', {
      path: folder,
      size: '2M',
      rotate: 4,
    }).on('error', () => undefined));
    await new Promise<void>((resolve, reject) => {
      target.write(text, (error) => (error ? reject(error) : resolve()));
    });
  }

  async function writeWaiting(): Promise<void> {
    const lines = waiting;
    if (lines.length === 0) return;
    waiting = [];
    try {
      await write(lines.join(''));
    } catch {
      stream?.destroy();
      stream = null;
      waiting = [...lines, ...waiting].slice(-MAX_WAITING_LINES);
      if (!closed) timer ??= setTimeout(() => void flush(), RETRY_MILLISECONDS).unref();
    }
  }

  function flush(): Promise<void> {
    if (timer) clearTimeout(timer);
    timer = null;
    return (queue = queue.then(writeWaiting));
  }

  return {
    append(line) {
      if (closed) return;
      if (waiting.push(`${line}\n`) > MAX_WAITING_LINES) waiting.shift();
      if (waiting.length === 1 && !timer) void flush();
    },
    flush,
    async close() {
      closed = true;
      await flush();
      if (stream) await finished(stream.end()).catch(() => undefined);
      stream = null;
    },
  };
}
