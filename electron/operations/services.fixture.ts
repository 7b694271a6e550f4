import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../support/testing.fixture.ts';
import { openServices } from './services.ts';

/** Real services on a scratch folder that holds these settings. */
export async function servicesWith(settings: string) {
  const dataFolder = scratchFolder();
  writeFileSync(join(dataFolder, 'settings.toml'), settings);
  const services = await openServices({ dataFolder });
  onTestFinished(services.close);
  return services;
}
