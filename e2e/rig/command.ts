import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { packageFolder } from '../../electron/support/paths.ts';

/** Starts the built `toki-ante` command on a data folder. */
export function startCommand(dataFolder: string, ...args: string[]) {
  const cli = join(packageFolder, 'dist/node/cli.js');
  const child = spawn(process.execPath, [cli, ...args, '--data', dataFolder], { cwd: dataFolder });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(() => ({ ...output, code: child.exitCode }));
  return { child, output, ended };
}

export const command = (dataFolder: string, ...args: string[]) =>
  startCommand(dataFolder, ...args).ended;
