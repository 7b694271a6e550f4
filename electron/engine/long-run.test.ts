import { expect, test } from 'vitest';
import { isBreach, type LineName, watchHealth } from '../../e2e/bench/language/health-lines.ts';
import { runSeed } from '../../e2e/bench/language/run-seed.ts';
import { summarise } from '../../e2e/bench/language/summary.ts';
import { tokiPona } from '../../shared/language/start.ts';
import { firstGeneration } from './first-generation.ts';

test('the built-in agents keep every health line for thirty generations', async () => {
  const { failures, ranges } = await runSeed({
    model: 'built-in',
    seed: 'short',
    generations: 30,
  });
  expect(failures).toEqual([]);
  expect(ranges.drift?.[0]).toBeGreaterThanOrEqual(50);
});

test.each(['random', 'stuck'] as const)(
  'a %s model cannot make the language unsound',
  async (model) => {
    const { failures, applied, rejected } = await runSeed({
      model,
      seed: 'short',
      generations: 12,
    });
    expect(failures).toEqual([]);
    expect(Math.min(applied, rejected)).toBeGreaterThan(0);
  },
);

test('the checks notice a language that has collapsed', () => {
  const first = tokiPona();
  const words = first.words.slice(1).map((word) => ({ ...word, form: ['t', 'i'], glyph: [] }));
  const ruin = { ...firstGeneration(first, 0), language: { ...first, words, generation: 10 } };
  const breaches = Object.entries(watchHealth(first)(ruin))
    .filter(([name, value]) => isBreach(name as LineName, value, false))
    .map(([name]) => name);
  expect(breaches.join(' ')).toBe(
    'distinct outlaws glyphless length sounds words misparsed step stillness',
  );
});

test('the checks notice two seeds that have not parted', async () => {
  const outcome = await runSeed({ model: 'built-in', seed: 'twin', generations: 1 });
  const twins = [
    ['toki', 'pona'],
    ['toki', 'ante'],
  ].map((hundredth) => ({ ...outcome, hundredth }));
  expect(summarise('built-in', twins).failures).toEqual([
    'twin and twin share 50.0% of their forms',
  ]);
});
