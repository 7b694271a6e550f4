import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { EXIT } from '../../electron/shell/recovery/exit-codes.ts';

const RESTART_AFTER_MS = 1000;

// By its fifth start in a crash loop the app pauses for longer than this. What still ends at once
// is Electron itself, for want of a library, a sandbox or a display.
const AT_ONCE_MS = 3000;
const FALSE_STARTS_ALLOWED = 5;

/** Resolves with the exit code. Interrupting this process asks the child to end. */
export async function attend(child: ChildProcess, onInterrupt?: () => void): Promise<number> {
  const interrupt = (): void => {
    onInterrupt?.();
    child.kill('SIGTERM');
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  await once(child, 'exit').finally(() =>
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt),
  );
  return child.exitCode ?? EXIT.crash;
}

/** Does for `npm start` what the launch agent and the systemd unit do for the installed app. */
export async function supervise(
  executable: string,
  args: readonly string[],
): Promise<'quit' | 'misused' | 'cannot start'> {
  const interruption = new AbortController();
  for (let falseStarts = 0; falseStarts < FALSE_STARTS_ALLOWED;) {
    const began = performance.now();
    const app = spawn(executable, [...args, '--supervised'], { stdio: 'inherit' });
    const code = await attend(app, () => interruption.abort());
    if (code === EXIT.quit || interruption.signal.aborted) return 'quit';
    if (code === EXIT.usage) return 'misused';
    falseStarts = performance.now() - began < AT_ONCE_MS ? falseStarts + 1 : 0;
    console.error(`Toki Ante ended with ${app.signalCode ?? `status ${code}`}.`);
    await delay(RESTART_AFTER_MS);
  }
  return 'cannot start';
}
