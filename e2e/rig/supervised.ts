import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { officialExecutable } from '../../electron/support/desktop.ts';
import { packageFolder } from '../../electron/support/paths.ts';
import type { Rig } from './rig.ts';
import type { Main } from './wall.ts';

export interface Supervised {
  supervisor: ChildProcess;
  /** Reaches whichever copy of the app was started last. */
  main: Main;
  output(): string;
}

/** Connects for one expression only: Node will not exit while a debugger is attached. */
async function evaluateAt(address: string, expression: string): Promise<unknown> {
  const socket = new WebSocket(address);
  const lost = once(socket, 'close').then(() => Promise.reject(new Error('The app has gone.')));
  try {
    await Promise.race([once(socket, 'open'), lost]);
    const params = {
      expression,
      includeCommandLineAPI: true,
      awaitPromise: true,
      returnByValue: true,
    };
    socket.send(JSON.stringify({ id: 1, method: 'Runtime.evaluate', params }));
    const [{ data }] = await Promise.race([once(socket, 'message'), lost]);
    const { result } = JSON.parse(data);
    if (!result || result.exceptionDetails) throw new Error(data);
    return result.result.value;
  } finally {
    socket.close();
  }
}

/** Runs the built app under the supervisor of `npm start`, in a process of its own. */
export function startSupervised(rig: Rig, dataFolder: string): Supervised {
  const args = [
    join(packageFolder, 'build/setup/start.ts'),
    ...(officialExecutable() ? [] : ['--test-electron']),
    ...['--inspect=0', '--disable-gpu', '--data', dataFolder],
  ];
  const supervisor = spawn(process.execPath, args, {
    env: rig.env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let output = '';
  supervisor.stderr.on('data', (data) => (output += data));

  const evaluate = (work: unknown, argument: unknown) =>
    evaluateAt(
      output.match(/ws:\/\/127\.0\.0\.1:\S+/g)?.at(-1) ?? '',
      `(${work})(require('electron'), ${JSON.stringify(argument)})`,
    );
  return { supervisor, main: { evaluate } as Main, output: () => output };
}
