import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { WallState } from '../../../shared/protocol/wall.ts';
import { scratchFolder } from '../../support/testing.fixture.ts';
import { Afterimage } from './afterimage.ts';

const birth = { generation: 0, spelling: 'kili' };
const word = { spelling: 'čili', lineage: [{ ...birth, glyph: ['M5 5L9 9'] }, { generation: 9 }] };
const state = {
  presentation: { title: 'Toki Ante', identifying: true },
  generation: 12,
  phase: 'grammar',
  language: { words: [word, word] },
  entries: [{ kind: 'turn' }],
} as unknown as WallState;

async function saved() {
  const folder = scratchFolder();
  const [page, file] = [join(folder, 'index.html'), join(folder, 'afterimage.gz')];
  await writeFile(page, '<script src="one.js">');
  await new Afterimage(folder, page).save(state);
  return { page, file, read: () => new Afterimage(folder, page).read() };
}

test('the next start gets the language as it stood, and none of what was being said', async () => {
  expect(JSON.parse((await (await saved()).read()) ?? '')).toMatchObject({
    type: 'state',
    state: {
      ...state,
      presentation: { identifying: false },
      phase: 'opening',
      entries: [],
      language: { words: [word, { spelling: 'čili', lineage: [birth] }] },
    },
  });
});

test('the pages of another build are never given it', async () => {
  const { page, read } = await saved();
  await writeFile(page, '<script src="two.js">');
  expect(await read()).toBeUndefined();
});

test('a torn file, or a folder that cannot be written, gives nothing and no error', async () => {
  const { page, file, read } = await saved();
  await writeFile(file, (await readFile(file)).subarray(0, -3));
  expect(await read()).toBeUndefined();
  const nowhere = new Afterimage(file, page);
  await nowhere.save(state);
  expect(await nowhere.read()).toBeUndefined();
});
