import { type ChildProcess, spawn } from 'node:child_process';
import { join } from 'node:path';
import { officialExecutable } from '../../electron/support/desktop.ts';
import { packageFolder } from '../../electron/support/paths.ts';
import { inspect, type Inspected } from './inspector.ts';
import type { Rig } from './rig.ts';

export type Supervised = Inspected & { supervisor: ChildProcess };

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
  return { supervisor, ...inspect(supervisor) };
}
