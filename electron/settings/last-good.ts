import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { z } from 'zod';
import type { Settings } from '../../shared/protocol/settings.ts';
import { OWNER_ONLY } from './keys.ts';
import { parseSettings } from './parse.ts';

const copySchema = z.object({ format: z.literal(1), file: z.string(), text: z.string() });

const pathIn = (dataFolder: string): string => join(dataFolder, 'last-good-settings.json');

/** The settings that this file last gave, if they were kept. */
export async function recallLastGood(dataFolder: string, file: string): Promise<Settings | null> {
  try {
    const copy = copySchema.parse(JSON.parse(await readFile(pathIn(dataFolder), 'utf8')));
    const parsed = parseSettings(copy.text);
    return copy.file === file && 'value' in parsed ? parsed.value : null;
  } catch {
    return null;
  }
}

/** The copy only matters after a later mistake, so a disk that refuses it stops nothing. */
export async function keepLastGood(dataFolder: string, file: string, text: string): Promise<void> {
  const path = pathIn(dataFolder);
  const copy = JSON.stringify({ format: 1, file, text });
  if (copy === (await readFile(path, 'utf8').catch(() => null))) return;
  await writeFileAtomic(path, copy, { mode: OWNER_ONLY }).catch(() => undefined);
}
