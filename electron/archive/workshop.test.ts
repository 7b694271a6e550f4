import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'opentype.js/dist/opentype.mjs';
import { expect, test } from 'vitest';
import { applyRules, parseRules } from '../../shared/language/sounds/rules.ts';
import { spell } from '../../shared/language/sounds/spelling.ts';
import { startRun } from '../exhibit/starting-run.ts';
import { scratchStudio } from '../exhibit/studio.fixture.ts';
import { scratchFolder } from '../support/testing.fixture.ts';
import { openReader } from './reader.ts';
import { writeStrikes } from './strikes.ts';
import { exportLanguage } from './workshop.ts';

async function evolved(generations: number) {
  const studio = await scratchStudio();
  const run = await startRun(studio, undefined, 'workshop');
  if (generations > 0) await studio.evolve(run, generations);
  await run.close();
  const reader = await openReader(studio.dataFolder);
  const out = scratchFolder();
  const order = { dataFolder: studio.dataFolder, runId: reader.id, generation: generations, out };
  const read = (name: string) => readFileSync(join(out, name), 'utf8');
  const font = (name: string) => parse(new Uint8Array(readFileSync(join(out, name))).buffer);
  return { reader, order, read, font, latest: await reader.generation() };
}

test('an export holds the whole language, and its laws give each word’s descent', async () => {
  const { order, read, font, latest } = await evolved(12);
  const progress: number[] = [];
  await exportLanguage(order, (generation) => progress.push(generation));
  expect(progress).toEqual([...Array(13).keys()]);

  const { words } = latest.language;
  const map = JSON.parse(read('glyph_map.json'));
  expect(map.map(({ word }: { word: string }) => word)).toEqual(
    words.map(({ form }) => spell(form)),
  );
  expect(map[0]).toMatchObject({ class: 'abstract', codePoint: 0xf1900, unicode: 'U+F1900' });
  expect(JSON.parse(read('dictionary.json'))).toHaveLength(words.length);
  const [fonts, book] = [['toki-ante.otf', 'toki-ante.ttf'].map(font), read('specimen.html')];
  for (const [at, { glyph, codePoint, form }] of words.entries()) {
    expect(read(map[at].svg)).toContain(glyph[0]);
    expect(book.includes(`<dfn>${spell(form)}</dfn>`)).toBe(true);
    for (const each of fonts)
      expect(each.charToGlyphIndex(String.fromCodePoint(codePoint))).toBeGreaterThan(0);
  }
  expect(readdirSync(join(order.out, 'specifications'))).toHaveLength(4);
  const transcript = read('transcripts/generations-00001-00012.md');
  expect(transcript.match(/^## Generation/gm)).toHaveLength(12);
  expect(transcript).toContain(latest.transcripts.grammar[0]!.text);

  const rules = parseRules(read('sound-laws.txt'));
  const inherited = words.filter(({ lineage }) => lineage[0].generation === 0);
  expect(inherited.filter(({ id, form }) => id !== spell(form)).length).toBeGreaterThan(20);
  for (const { id, form } of inherited) expect(applyRules(rules, id)).toBe(spell(form));
});

test('struck words and turns are in no file', async () => {
  const { reader, order, read, font, latest } = await evolved(4);
  const bird = latest.language.words.find(({ id }) => id === 'waso')!;
  const turn = latest.transcripts.phonetics[0]!;
  await writeStrikes(reader.folder, { words: [bird.id], turns: [turn.id] });
  await exportLanguage(order);

  const names = readdirSync(order.out, { recursive: true, encoding: 'utf8' });
  const spellings = new RegExp(bird.lineage.map(({ spelling }) => spelling).join('|'));
  for (const name of names.filter((each) => /\.(?:md|json|csv|txt|html)$/.test(each))) {
    const text = read(name).replace(/base64,[^)]*/g, '');
    expect(spellings.exec(text)?.[0], name).toBeUndefined();
    expect(text.includes(turn.text) || text.includes(bird.glyph.join('"/><path d="')), name).toBe(
      false,
    );
  }
  expect(font('toki-ante.otf').charToGlyphIndex(String.fromCodePoint(bird.codePoint))).toBeFalsy();
});

test('generation 0 exports, and a generation that does not exist is refused by name', async () => {
  const { order, read } = await evolved(0);
  await expect(exportLanguage({ ...order, generation: 7 })).rejects.toThrow('no generation 7');
  await exportLanguage(order);
  expect(read('specimen.html').includes('before the first argument')).toBe(true);
});
