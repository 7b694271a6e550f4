import { expect, test } from 'vitest';
import { benchLanguage } from '../../e2e/bench/language.ts';
import { isBreach, watchHealth } from '../../e2e/bench/language/health-lines.ts';
import { tokiPona } from '../../shared/language/start.ts';
import { firstGeneration } from './first-generation.ts';

test('the built-in agents keep every health line, and two seeds part ways', async () => {
  const { failures, ranges } = await benchLanguage({
    model: 'built-in',
    seeds: 2,
    generations: 100,
  });
  expect(failures).toEqual([]);
  expect(Object.keys(ranges)).toEqual(expect.arrayContaining(['drift', 'shared']));
});

test.each(['random', 'stuck'])('a %s model cannot make the language unsound', async (model) => {
  const { failures, changes } = await benchLanguage({ model, seeds: 1, generations: 25 });
  expect(failures).toEqual([]);
  expect(changes.applied).toBeGreaterThan(0);
  expect(changes.rejected).toBeGreaterThan(0);
});

test('the checks notice a language that has collapsed', () => {
  const first = tokiPona();
  const words = first.words.slice(1).map((word) => ({ ...word, form: ['t', 'i'], glyph: [] }));
  const ruin = { ...firstGeneration(first, 0), language: { ...first, words, generation: 10 } };
  const breaches = Object.entries(watchHealth(first)(ruin))
    .filter(([name, value]) => isBreach(name, value, false))
    .map(([name]) => name);
  expect(breaches.join(' ')).toBe(
    'distinct outlaws glyphless length sounds words misparsed step stillness',
  );
});
