import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { Redactor } from '../archive/export/redactor.ts';
import { readStrikes } from '../archive/strikes.ts';
import { buildFont, exportLanguage } from '../archive/workshop.ts';
import { chosenWithFolder, dataFolderOf, type GenerationOptions, readerFor } from './options.ts';
import { print, tell } from './output.ts';

const PROGRESS_EVERY = 100;

export interface OutOptions extends GenerationOptions {
  out: string;
}

export async function font(options: OutOptions): Promise<void> {
  const format = extname(options.out).slice(1).toLowerCase();
  if (format !== 'otf' && format !== 'ttf')
    throw new Error(`${options.out} must end in .otf or .ttf.`);
  const { generation, folder } = await chosenWithFolder(options);
  const { language } = generation;
  const words = folder ? new Redactor(await readStrikes(folder)).wordsOf(language) : language.words;
  const bytes = await buildFont({ ...language, words }, format);
  await mkdir(dirname(options.out), { recursive: true });
  await writeFile(options.out, bytes);
  print(resolve(options.out));
}

export async function exportFolder(options: OutOptions): Promise<void> {
  const reader = await readerFor(options);
  const { generation } = (await reader.generation(options.generation)).language;
  const out = resolve(options.out);
  tell(`Exporting generations 0 to ${generation} of run ${reader.id}…`);
  await exportLanguage(
    { dataFolder: dataFolderOf(options), runId: reader.id, generation, out },
    (read) => {
      if (read > 0 && read % PROGRESS_EVERY === 0) tell(`  ${read} of ${generation}`);
    },
  );
  print(out);
}
