import { join } from 'node:path';
import { freshSeed } from '../archive/open-run.ts';
import { inventRoots } from '../engine/roots.ts';

import { printJson, tell } from './output.ts';
import { type ModelOptions, withServices, withStudio } from './session.ts';

export interface RootsOptions extends ModelOptions {
  count: number;
  seed?: string;
}

export function roots(options: RootsOptions): Promise<void> {
  return withServices(options, (services) =>
    withStudio(services, async ({ models, filter, dataFolder, problems }) => {
      tell(`Making ${options.count} roots…`);
      const made = await inventRoots({
        count: options.count,
        voice: models.voice('dictionary_reformer'),
        seed: options.seed ?? freshSeed(),
        isBanned: (text) => filter().isBanned(text),
        promptFolder: join(dataFolder, 'prompts'),
        signal: new AbortController().signal,
        problems,
      });
      tell(models.voices().sentence);
      printJson(made);
    }),
  );
}
