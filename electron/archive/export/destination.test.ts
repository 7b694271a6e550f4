import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/testing.fixture.ts';
import { fillFolder } from './destination.ts';

const RECEIPT = '.toki-ante-export.json';

const fill = (out: string, files: Record<string, string>) =>
  fillFolder(out, async (write) => {
    for (const [name, content] of Object.entries(files)) await write(name, content);
  });

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

test('a second export replaces the first and leaves the user’s files alone', async () => {
  const out = join(scratchFolder(), 'a new', 'folder');
  await fill(out, { 'book.html': 'old', 'glyphs/gone.svg': 'old', 'glyphs/edited.svg': 'old' });
  writeFileSync(join(out, 'glyphs/mine.svg'), 'mine');
  writeFileSync(join(out, 'glyphs/edited.svg'), 'mine');
  await fill(out, { 'book.html': 'new', 'glyphs/new.svg': 'new' });
  expect(read(out, 'book.html')).toBe('new');
  expect(readdirSync(join(out, 'glyphs'))).toEqual(['edited.svg', 'mine.svg', 'new.svg']);
  expect(readdirSync(out)).toEqual([RECEIPT, 'book.html', 'glyphs']);
});

test('a file that the user wrote or edited stops the export, and nothing changes', async () => {
  const out = scratchFolder();
  await fill(out, { 'a.txt': 'old', 'b.csv': 'old' });
  writeFileSync(join(out, 'b.csv'), 'mine');
  await expect(fill(out, { 'a.txt': 'new', 'b.csv': 'new' })).rejects.toThrow(
    'b.csv is in the way',
  );
  expect([read(out, 'a.txt'), read(out, 'b.csv')]).toEqual(['old', 'mine']);
  expect(readdirSync(out)).toEqual([RECEIPT, 'a.txt', 'b.csv']);
});

test('a link or a file where a folder should be is in the way too', async () => {
  const out = scratchFolder();
  writeFileSync(join(out, 'glyphs'), 'mine');
  symlinkSync(join(out, 'glyphs'), join(out, 'link.txt'));
  await expect(fill(out, { 'glyphs/a.svg': 'new' })).rejects.toThrow('in the way');
  await expect(fill(out, { 'link.txt': 'new' })).rejects.toThrow('in the way');
  await expect(fill(join(out, 'glyphs'), {})).rejects.toThrow('a file is in the way');
  expect(read(out, 'glyphs')).toBe('mine');
});

test('a receipt cannot name a file outside its folder', async () => {
  const parent = scratchFolder();
  const out = join(parent, 'out');
  await fill(out, { 'a.txt': 'same' });
  writeFileSync(join(parent, 'a.txt'), 'same');
  writeFileSync(join(out, RECEIPT), read(out, RECEIPT).replace('a.txt', '../a.txt'));
  await fill(out, { 'b.txt': 'new' });
  expect(existsSync(join(parent, 'a.txt'))).toBe(true);
});

test('an export that fails, or was killed, leaves nothing behind', async () => {
  const out = scratchFolder();
  mkdirSync(join(out, '.toki-ante-exporting-99999999-abcdef'));
  const failing = fillFolder(out, async (write) => {
    await write('a.txt', 'new');
    throw new Error('damaged');
  });
  await expect(failing).rejects.toThrow('damaged');
  expect(readdirSync(out)).toEqual([]);
});
