import type { ServerResponse } from 'node:http';
import type { WallMessage } from '../../../shared/protocol/wall.ts';
import type { WallFeed } from '../broadcaster.ts';

const RECONNECT_MILLISECONDS = 1000;

/** Each message is encoded once and its bytes shared, however many browsers there are. */
const frames = new WeakMap<WallMessage, Buffer>();

function frameOf(message: WallMessage): Buffer {
  const frame = frames.get(message) ?? Buffer.from(`data: ${JSON.stringify(message)}\n\n`);
  frames.set(message, frame);
  return frame;
}

/** Sends the wall to one browser, and drops it if a write stays unread for `patience` milliseconds. */
export function streamWall(wall: WallFeed, response: ServerResponse, patience: number): void {
  response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
  response.write(`retry: ${RECONNECT_MILLISECONDS}\n\n`);
  let writes = 0;
  let read = 0;
  let writesAtLastCheck = 0;
  const subscription = wall.subscribe((message) => {
    writes++;
    response.write(frameOf(message), () => {
      read++;
      subscription.confirm(message.sequence);
    });
  });
  const check = setInterval(() => {
    if (read < writesAtLastCheck) response.destroy();
    // A comment keeps a quiet connection open, and shows up a browser that has gone.
    else response.write(':\n\n');
    writesAtLastCheck = writes;
  }, patience);
  response.once('close', () => {
    clearInterval(check);
    subscription.close();
  });
}
