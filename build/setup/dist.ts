import { parseArgs } from 'node:util';
import { build } from 'electron-builder';
import { packageFolder } from '../../electron/support/paths.ts';
import { messageOf } from '../../electron/support/reporting.ts';
import { configurationFor } from '../packaging/configuration.ts';
import { electronDistribution } from './electron.ts';

async function dist(): Promise<void> {
  const { values } = parseArgs({
    options: { out: { type: 'string' }, 'test-electron': { type: 'boolean' } },
  });
  // GitHub passes a secret that is not set as "", which electron-builder takes for a file's name.
  for (const [name, value] of Object.entries(process.env)) {
    if (/^(CSC|APPLE)_/.test(name) && !value) Reflect.deleteProperty(process.env, name);
  }
  const config = configurationFor(process.env);
  const binary = values['test-electron'] ? await electronDistribution() : undefined;
  await build({
    projectDir: packageFolder,
    publish: 'never',
    config: {
      ...config,
      directories: { ...config.directories, ...(values.out && { output: values.out }) },
      ...(binary && { electronDist: binary.folder, electronVersion: binary.version }),
    },
  });
}

await dist().catch((error: unknown) => {
  console.error(`The app was not packaged: ${messageOf(error)}`);
  process.exitCode = 1;
});
