import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { constants, open, realpath } from 'node:fs/promises';
import { createServer } from 'node:net';
import { codeOf } from '../support/reporting.ts';
import type { RunLocation } from './runs.ts';

export type Unlock = () => Promise<void>;

/** From <fcntl.h> on macOS; Node passes it on but does not name it. */
const O_EXLOCK = 0x20;

async function lockFolder(folder: string): Promise<Unlock> {
  const handle = await open(folder, constants.O_RDONLY | constants.O_NONBLOCK | O_EXLOCK);
  return () => handle.close();
}

/** Linux has no locking `open`, but only one process can hold a name among its abstract sockets. */
async function holdName(folder: string): Promise<Unlock> {
  const name = createHash('sha256')
    .update(await realpath(folder))
    .digest('hex');
  // Node versions differ on whether they pad the name, so it fills the whole address.
  const address = `\0toki-ante-${name}`.padEnd(108, '-');
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(address), 'listening');
  return async () => {
    await once(server.close(), 'close');
  };
}

/**
 * The kernel holds the lock and drops it with the process. A lock file would go stale after a
 * kill or a power cut, and could not be made on a full disk.
 */
export async function lockRun({ id, folder }: RunLocation): Promise<Unlock> {
  try {
    return await (process.platform === 'darwin' ? lockFolder(folder) : holdName(folder));
  } catch (error) {
    if (codeOf(error) !== 'EADDRINUSE' && codeOf(error) !== 'EAGAIN') throw error;
    throw new Error(`Run ${id} is in use by another Toki Ante process. Stop that one first.`, {
      cause: error,
    });
  }
}
