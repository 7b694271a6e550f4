import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** All that the app has logged so far. Every problem that the operator is shown is in it. */
export async function readLog(dataFolder: string): Promise<string> {
  const folder = join(dataFolder, 'logs');
  const names = await readdir(folder).catch(() => []);
  return (await Promise.all(names.map((name) => readFile(join(folder, name), 'utf8')))).join('');
}
