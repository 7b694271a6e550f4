import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { openStudio, type Studio } from '../../electron/exhibit/studio.ts';
import { openServices } from '../../electron/operations/services.ts';

export const BUILT_IN_SETTINGS = '[models]\ndefault = ["built-in"]\n';

/** The services and models that the app itself would open on this folder with these settings. */
export async function inStudio<T>(
  dataFolder: string,
  settings: string,
  work: (studio: Studio) => Promise<T>,
) {
  await mkdir(dataFolder, { recursive: true });
  await writeFile(join(dataFolder, 'settings.toml'), settings);
  const services = await openServices({ dataFolder, strict: true });
  const studio = openStudio(services);
  return work(studio).finally(() => studio.models.close().then(services.close));
}
