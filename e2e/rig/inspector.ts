import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Main } from './wall.ts';

export interface Inspected {
  /** Reaches whichever copy of the app announced its debugger last. */
  main: Main;
  output(): string;
}

/** A debugger can interrupt Node halfway through loading a module, so this waits for its turn. */
const ELECTRON = `new Promise((resolve) => setTimeout(resolve)).then(() =>
  process.getBuiltinModule('module').createRequire(process.execPath)('electron'))`;

/** Connects for one expression only: Node will not exit while a debugger is attached. */
async function evaluateAt(address: string, expression: string): Promise<unknown> {
  const socket = new WebSocket(address);
  const lost = once(socket, 'close').then(() => Promise.reject(new Error('The app has gone.')));
  try {
    await Promise.race([once(socket, 'open'), lost]);
    const params = {
      expression,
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

/** Follows a process, or its children, started with `--inspect=0`. */
export function inspect(child: ChildProcess): Inspected {
  let output = '';
  child.stderr?.on('data', (data) => (output += data));
  const evaluate = (work: unknown, argument: unknown) =>
    evaluateAt(
      output.match(/ws:\/\/127\.0\.0\.1:\S+/g)?.at(-1) ?? '',
      `${ELECTRON}.then((electron) => (${work})(electron, ${JSON.stringify(argument)}))`,
    );
  return { main: { evaluate } as Main, output: () => output };
}
