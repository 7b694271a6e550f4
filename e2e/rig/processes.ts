import { type ChildProcess, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';

export const hasEnded = (child: ChildProcess) =>
  child.exitCode !== null || child.signalCode !== null;

/** The exit code, or the signal that ended it. */
export async function ending(child: ChildProcess): Promise<number | string | null> {
  if (!hasEnded(child)) await once(child, 'exit');
  return child.exitCode ?? child.signalCode;
}

/** Asks a process to end, and kills it if it will not. */
export async function end(child: ChildProcess): Promise<void> {
  child.kill('SIGTERM');
  const impatience = setTimeout(() => child.kill('SIGKILL'), 15_000);
  await ending(child);
  clearTimeout(impatience);
}

/** Resolves with the first truthy answer. A look that throws counts as "not yet". */
export async function until<T>(
  what: string,
  look: () => T | Promise<T>,
  limit = 90_000,
): Promise<NonNullable<T>> {
  const deadline = performance.now() + limit;
  let cause: unknown;
  while (performance.now() < deadline) {
    try {
      const found = await look();
      if (found) return found;
    } catch (error) {
      cause = error;
    }
    await delay(100);
  }
  throw new Error(`Gave up waiting for ${what}.`, { cause });
}

/** A process and all its descendants. */
export function family(pid: number): number[] {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/ +/).map(Number));
  const below = (parent: number): number[] => [
    parent,
    ...rows.filter((row) => row[1] === parent).flatMap(([child]) => below(child)),
  ];
  return below(pid);
}
