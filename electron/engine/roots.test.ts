import { expect, test } from 'vitest';
import { languageFromWords } from '../../shared/language/start.ts';
import { builtInVoice, scriptedVoice } from './engine.fixture.ts';
import { inventRoots } from './roots.ts';

const invent = (count, voice, seed = 'roots') =>
  inventRoots({
    count,
    voice,
    seed,
    isBanned: (text) => text === 'nasti',
    promptFolder: '/no/such/folder',
    signal: new AbortController().signal,
    problems: { raise() {}, clear() {} },
  });

test('without a model, the seed decides the roots', async () => {
  const roots = await invent(20, builtInVoice);
  expect(roots).toHaveLength(20);
  expect(
    await invent(
      20,
      scriptedVoice(() => null),
    ),
  ).toEqual(roots);
  expect(await invent(20, builtInVoice, 'another')).not.toEqual(roots);
});

test('a model’s usable roots come first, and rules make up the rest once it repeats itself', async () => {
  const offered = [
    ['Pelu', 'river'],
    ['pelu', 'lantern'],
    ['tomi', 'River'],
    ['nasti', 'harvest'],
    ['k9!', 'thunder'],
    ['pst', 'hush'],
    ['sanu', ''],
    ['weko', 'water'],
  ].map(([word, definition]) => ({ word, definition, class: 'entity' }));
  let requests = 0;
  const roots = await invent(
    130,
    scriptedVoice(() => (requests++, { roots: offered })),
  );
  expect(requests).toBe(2);
  expect(roots.slice(0, 2).map(({ word }) => word)).toEqual(['pelu', 'weko']);
  expect(languageFromWords('Mine', roots).words).toHaveLength(130);
});
