import { join } from 'node:path';
import { freshSeed } from '../archive/open-run.ts';
import { inventRoots } from '../engine/roots.ts';
import { openStudio } from '../exhibit/studio.ts';
import { printJson, tell } from './output.ts';
import { type ModelOptions, withServices } from './session.ts';

export interface RootsOptions extends ModelOptions {
  count: number;
  seed?: string;
}

export function roots(options: RootsOptions): Promise<void> {
  return withServices(options, async (services) => {
    const { models, filter, dataFolder } = openStudio(services);
    tell(`Making ${options.count} roots…`);
    try {
      const made = await inventRoots({
        count: options.count,
        voice: models.voice('dictionary_reformer'),
        seed: options.seed ?? freshSeed(),
        isBanned: (text) => filter().isBanned(text),
        promptFolder: join(dataFolder, 'prompts'),
        signal: new AbortController().signal,
      });
      tell(models.voices().sentence);
      printJson(made);
    } finally {
      await models.close();
    }
  });
}
