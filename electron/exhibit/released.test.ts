import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { spell } from '../../shared/language/sounds/spelling.ts';
import { resumeRun } from '../archive/open-run.ts';
import { openReader } from '../archive/reader.ts';
import { FORMAT } from '../archive/stored-file.ts';
import { readStrikes } from '../archive/strikes.ts';
import { packageFolder } from '../support/paths.ts';
import { scratchStudio } from './studio.fixture.ts';

const formats = Array.from({ length: FORMAT }, (_, at) => at + 1);

test.each(formats)(
  'a data folder in format %i opens whole, replays and resumes',
  async (format) => {
    const released = join(packageFolder, `e2e/released/format-${format}`);
    const read = (name: string) => readFileSync(join(released, name), 'utf8');
    const expected = JSON.parse(read('expected.json'));
    const studio = await scratchStudio(read('settings.toml'));
    cpSync(released, studio.dataFolder, { recursive: true });

    const reader = await openReader(studio.dataFolder);
    const { language, transcripts } = await reader.generation();
    const happenings = await reader.happenings(
      (await reader.generation(language.generation - 1)).language,
    );
    expect({
      generation: language.generation,
      seed: reader.summary.seed,
      title: studio.settings.current().wall.title,
      struck: await readStrikes(reader.folder),
      words: language.words.map(({ form }) => spell(form)).join(' '),
      firstTurn: transcripts.phonetics[0]?.text,
      happenings: happenings.length,
    }).toEqual(expected);

    const run = await resumeRun(studio);
    await studio.evolve(run, 1);
    await run.close();
    expect((await openReader(studio.dataFolder)).summary.generation).toBe(language.generation + 1);
    expect(studio.openProblems()).toEqual([]);
  },
);
