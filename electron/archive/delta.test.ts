import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokiPona } from '../../shared/language/start.ts';
import type { Word } from '../../shared/language/word.ts';
import { applyDelta, deltaBetween, deltaSchema } from './delta.ts';

const before = tokiPona();

test('any difference between two languages survives the trip through JSON', () => {
  const edit = fc.record({
    at: fc.nat(119),
    kind: fc.constantFrom('drop', 'redefine', 'add', 'move', 'age'),
    text: fc.string(),
  });
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 20 }), fc.nat(), (edits, coined) => {
      const words = [...before.words];
      for (const [count, { at, kind, text }] of edits.entries()) {
        const word = words[at];
        if (!word) continue;
        if (kind === 'redefine') words[at] = { ...word, definition: text };
        if (kind === 'age')
          words[at] = {
            ...word,
            lineage: [
              word.lineage[0],
              ...word.lineage.slice(2),
              { ...word.lineage[0], cause: text },
            ],
          };
        if (kind === 'add') words.push({ ...word, id: `new-${count}` });
        if (kind === 'drop' || kind === 'move') words.splice(at, 1);
        if (kind === 'move') words.unshift(word);
      }
      const after = { ...before, words, coined };
      const stored = deltaSchema.parse(JSON.parse(JSON.stringify(deltaBetween(before, after))));
      expect(applyDelta(before, stored)).toEqual(after);
    }),
    { seed: 4, numRuns: 100 },
  );
});

test('a word that loses a field loses it in the archive too', () => {
  const [first, ...others] = before.words;
  const had = { ...before, words: [{ ...first!, extra: 1 }, ...others] };
  expect(applyDelta(had, JSON.parse(JSON.stringify(deltaBetween(had, before))))).toEqual(before);
});

test('only what changed is stored', () => {
  const stage = { generation: 1, spelling: 'kili', gloss: 'pear', cause: 'it narrows' };
  const words = before.words.map((word): Word =>
    word.id === 'kili'
      ? { ...word, definition: 'a pear', lineage: [...word.lineage, stage] }
      : word,
  );
  expect(deltaBetween(before, { ...before, words })).toEqual({
    fields: {},
    whole: [],
    changed: [{ id: 'kili', definition: 'a pear', lineage: [0, stage] }],
    removed: [],
  });
});
