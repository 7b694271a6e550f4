import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { draftAgenda } from './agenda.ts';
import { beginGeneration, recordUsage } from './apply.ts';
import { measureHealth } from './health.ts';
import { contextFor, FIRST, withEntry, withLaw, wordOf } from './language.fixture.ts';
import { LAYERS } from './layers.ts';
import { faultsOf } from './soundness.ts';
import { spell } from './sounds/spelling.ts';
import { specify, withNote } from './specification.ts';
import { WORD_CLASSES } from './word.ts';

test('no run of laws and entries, however wild, leaves the language unsound', () => {
  const sound = fc.constantFrom(...'a e i o u p t k s m n l w r sh V C'.split(' '), '');
  const edge = fc.oneof(sound, fc.constant('#'));
  const law = fc
    .tuple(sound, sound, edge, edge)
    .map(([from, to, before, after]) => `${from} / ${to} / ${before} _ ${after}`);
  const known = fc.constantFrom(...FIRST.words.map(({ form }) => spell(form)));
  const entry = fc.record({
    word: fc.oneof(
      known,
      fc.string(),
      fc.array(sound).map((sounds) => sounds.join('')),
    ),
    definition: fc.oneof(fc.constantFrom('bird', 'wind', 'not', 'lamp', 'to give'), fc.string()),
    remove: fc.boolean(),
    class: fc.constantFrom(...WORD_CLASSES),
    parts: fc.array(known, { maxLength: 4 }),
  });
  let applied = 0;
  fc.assert(
    fc.property(fc.array(fc.oneof(law, entry), { minLength: 8, maxLength: 12 }), (changes) => {
      let language = FIRST;
      for (const change of changes) {
        const before = beginGeneration(language);
        const outcome =
          typeof change === 'string' ? withLaw(change, before) : withEntry(change, before);
        applied += Number(outcome.record.applied);
        expect(outcome.language === before).toBe(!outcome.record.applied);
        expect(faultsOf(outcome.language)).toEqual([]);
        language = outcome.language;
      }
    }),
    { seed: 11, numRuns: 25 },
  );
  expect(applied).toBeGreaterThan(40);
});

test('a collapsed vocabulary is found unsound', () => {
  const words = FIRST.words.map((word) => ({ ...word, form: ['t', 'i'] }));
  expect(faultsOf({ ...FIRST, words }).join(' ')).toMatch(
    /mean number of sounds.*sounds in use.*sound the same.*phonotactics forbid/,
  );
});

test('health counts the first words that have changed, and how far', () => {
  expect(measureHealth(FIRST)).toMatchObject({
    words: 120,
    sounds: 14,
    distinctShare: 1,
    drift: 0,
  });
  const health = measureHealth(withLaw('k / ch / _ i').language);
  expect(health).toMatchObject({ sounds: 15, changedShare: 6 / 120 });
  expect(health.drift).toBeCloseTo((4 / 4 + 2 / 5) / 120);
});

test('usage counts each mention of a living word', () => {
  const { usage } = recordUsage(FIRST, ['telo', 'telo', 'gone']);
  expect([usage.telo, usage.gone]).toEqual([{ count: 2, last: 1 }, undefined]);
});

test('a specification ends with a plain, bounded note', () => {
  for (const layer of LAYERS) {
    const text = specify(withNote(FIRST, layer, `<b>#Soft</b> ${'sounds '.repeat(5000)}`), layer);
    expect(text).toMatch(/## What we are after\n\n[^<#]{300,400}$/);
  }
});

describe('an agenda', () => {
  const draft = (generation: number, misread: string[] = []) => {
    const language = { ...FIRST, generation };
    return draftAgenda(language, 'dictionary', contextFor(language), misread, async () => {});
  };

  test('offers three different changes that the gate accepts', async () => {
    const { options } = await draft(1);
    expect(options.map(({ change }) => withEntry(change).record.applied)).toEqual([
      true,
      true,
      true,
    ]);
    expect(new Set(options.map(({ preview }) => preview.summary)).size).toBe(3);
  });

  test('presses a layer that has stood still', async () => {
    expect([(await draft(1)).overdue, (await draft(5)).overdue]).toEqual([false, true]);
  });

  test('takes up a word that was misread', async () => {
    const { topic } = await draft(1, [wordOf(FIRST, 'water').id]);
    expect(topic.reason).toMatch(/^A sentence with telo \(water\) in it was misread\./);
    expect(topic.wordIds[0]).toBe('telo');
  });
});
