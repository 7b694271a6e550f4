import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Clock } from './clock.ts';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'toki-ante-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A clock that moves only when told to. */
export function manualClock(): Clock & { advance(milliseconds: number): Promise<void> } {
  let time = 0;
  const sleepers = new Set<{ until: number; wake: () => void }>();
  const settle = () => new Promise((resolve) => setImmediate(resolve));
  return {
    now: () => Date.UTC(2026, 0, 1) + time,
    elapsed: () => time,
    sleep: (milliseconds, signal) =>
      new Promise((wake, reject) => {
        signal?.throwIfAborted();
        const sleeper = { until: time + milliseconds, wake };
        sleepers.add(sleeper);
        signal?.addEventListener('abort', () => {
          sleepers.delete(sleeper);
          reject(signal.reason);
        });
      }),
    async advance(milliseconds) {
      const end = time + milliseconds;
      for (await settle(); ; await settle()) {
        const [next] = [...sleepers].sort((a, b) => a.until - b.until);
        if (!next || next.until > end) break;
        time = next.until;
        sleepers.delete(next);
        next.wake();
      }
      time = end;
    },
  };
}
