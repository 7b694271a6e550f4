import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { currentRunId, findRun } from '../archive/runs.ts';
import { readStrikes } from '../archive/strikes.ts';
import { buildFont, exportLanguage } from '../archive/workshop.ts';
import { chosenGeneration, dataFolderOf, type GenerationOptions, readerFor } from './options.ts';
import { print, tell } from './output.ts';

const PROGRESS_EVERY = 100;

export interface OutOptions extends GenerationOptions {
  out: string;
}

async function struckWords(options: GenerationOptions): Promise<readonly string[]> {
  const dataFolder = dataFolderOf(options);
  const id = options.run ?? (await currentRunId(dataFolder));
  return id ? (await readStrikes((await findRun(dataFolder, id)).folder)).words : [];
}

export async function font(options: OutOptions): Promise<void> {
  const format = extname(options.out).slice(1).toLowerCase();
  if (format !== 'otf' && format !== 'ttf')
    throw new Error(`${options.out} must end in .otf or .ttf.`);
  const { language } = await chosenGeneration(options);
  const struck = await struckWords(options);
  const words = language.words.filter(({ id }) => !struck.includes(id));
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
