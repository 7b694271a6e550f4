import type { Language } from '../../../shared/language/language.ts';
import { LAYERS } from '../../../shared/language/layers.ts';
import { writeRulesFile } from '../../../shared/language/sounds/rules-file.ts';
import { writeOtf } from '../font/otf.ts';
import { writeTtf } from '../font/ttf.ts';
import { typefaceOf } from '../font/typeface.ts';
import { openReader, type RunReader } from '../reader.ts';
import { readStrikes } from '../strikes.ts';
import type { ExportOrder } from '../workshop.ts';
import { specimenOf } from './book/specimen.ts';
import { fillFolder, type Write } from './destination.ts';
import { History } from './history.ts';
import { writeLexicon } from './lexicon-files.ts';
import { specificationOf, transcriptOf } from './markdown.ts';
import { Redactor } from './redactor.ts';

const GENERATIONS_PER_TRANSCRIPT = 50;

const padded = (generation: number): string => String(generation).padStart(5, '0');

/** Reads the run once, a generation at a time, and writes the transcripts on the way. */
async function readRun(
  reader: RunReader,
  last: number,
  { redactor, write }: { redactor: Redactor; write: Write },
  onProgress: (generation: number) => void,
): Promise<History> {
  const history = new History(last, redactor);
  let inherited: Language | undefined;
  let pages: string[] = [];
  for await (const record of reader.generations(0, last)) {
    const { generation } = record.language;
    redactor.follow(record);
    history.add(record);
    if (inherited) pages.push(transcriptOf(record, inherited, redactor));
    inherited = record.language;
    if (pages.length === GENERATIONS_PER_TRANSCRIPT || (generation === last && last > 0)) {
      const first = generation - pages.length + 1;
      const heading = `# Generations ${first} to ${generation}\n`;
      const name = `transcripts/generations-${padded(first)}-${padded(generation)}.md`;
      await write(name, [heading, ...pages].join('\n'));
      pages = [];
    }
    onProgress(generation);
  }
  return history;
}

export async function writeExport(
  { dataFolder, runId, generation, out }: ExportOrder,
  onProgress: (generation: number) => void,
): Promise<void> {
  const reader = await openReader(dataFolder, runId);
  const latest = await reader.generation(generation);
  const { language } = latest;
  const redactor = new Redactor(await readStrikes(reader.folder));

  await fillFolder(out, async (write) => {
    const history = await readRun(reader, generation, { redactor, write }, onProgress);
    const typeface = typefaceOf({ ...language, words: redactor.wordsOf(language) });
    await write('toki-ante.otf', writeOtf(typeface));
    await write('toki-ante.ttf', writeTtf(typeface));
    await writeLexicon(language, redactor, write);
    for (const layer of LAYERS)
      await write(`specifications/${layer}.md`, specificationOf(language, layer, redactor));
    await write('sound-laws.txt', writeRulesFile(history.laws));
    await write('specimen.html', await specimenOf({ latest, history, redactor }));
  });
}
