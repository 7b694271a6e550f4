import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SCREENS } from '../../../shared/protocol/wall.ts';
import { scratchFolder } from '../../support/testing.fixture.ts';
import { readOrder, swapped, writeOrder } from './order.ts';

test('a swap is there at the next start', async () => {
  const folder = scratchFolder();
  await writeOrder(folder, swapped(await readOrder(folder), 'transcript', 'dictionary'));
  expect(await readOrder(folder)).toEqual(['dictionary', 'glyphs', 'transcript']);
});

test.each([
  '',
  '{"format":1,"order":["glyphs"',
  '{"format":1,"order":["glyphs","glyphs","dictionary"]}',
  '{"format":1,"order":["glyphs","transcript"]}',
  '{"format":9,"order":["glyphs","transcript","dictionary"]}',
])('an unusable file leaves the usual order: %s', async (text) => {
  const folder = scratchFolder();
  await writeFile(join(folder, 'screens.json'), text);
  expect(await readOrder(folder)).toEqual(SCREENS);
});
