import { describe, expect, test } from 'vitest';
import { wordMeaning } from '../grammar/lexicon.ts';
import { createRandom } from '../../random.ts';
import { beginGeneration } from '../apply.ts';
import { contextFor, drift, FIRST, spellingOf, withEntry, wordOf } from '../language.fixture.ts';
import { identityAfter, MAX_COINED } from './birth.ts';
import { conceptOf, CONCEPTS, shiftsFrom } from './concepts.ts';
import { headwordsOf } from './glosses.ts';
import { freshRoots } from './roots.ts';
import { suggestBirth } from './suggest-births.ts';
import { suggestEntries } from './suggest-entries.ts';
import { inferClass } from './word-class.ts';

describe('an entry', () => {
  test('coins a root with an id, a code point, a glyph and an origin of its own', () => {
    const word = wordOf(withEntry({ word: 'nuwa', definition: 'a cloud' }).language, 'cloud');
    expect(word).toMatchObject({ id: 'w1', codePoint: 0xf1a00, form: ['n', 'u', 'w', 'a'] });
    expect(word.glyph).not.toHaveLength(0);
    expect(word.lineage).toMatchObject([{ generation: 1, cause: 'coined as a new root' }]);
  });

  test('adapts a root that the phonotactics forbid', () => {
    const { language } = withEntry({ word: 'Bero', definition: 'bear' });
    expect(spellingOf(language, 'bear')).toBe('pelo');
  });

  test.each(['telo sewi', 'telo-sewi', 'telo pi sewi'])(
    'makes a compound of the phrase %s',
    (word) => {
      const { language, record } = withEntry({ word, definition: 'rain' });
      expect(record.summary).toBe(
        'telosewi, “rain”, is compounded from telo “water” and sewi “sky”',
      );
      expect(wordOf(language, 'rain').parts).toEqual(['telo', 'sewi']);
    },
  );

  test('derives a word from one part with the ending of its class', () => {
    const { record } = withEntry({ parts: ['wawa'], definition: 'strength', class: 'abstract' });
    expect(record.summary).toBe('wawana, “strength”, is derived from wawa “strong”');
  });

  test('shifts a meaning, and keeps the old one translatable', () => {
    const { language, record } = withEntry({ word: 'soweli', definition: 'a deer' });
    expect(record.summary).toBe('soweli shifts in meaning from “animal” to “deer”');
    expect(wordMeaning(language.words, 'animal')?.id).toBe('soweli');
  });

  test('retires a word, whose id is never used again', () => {
    const born = withEntry({ word: 'nuwa', definition: 'cloud' }).language;
    const gone = withEntry({ word: 'nuwa', remove: true }, born).language;
    expect([gone.words.length, gone.usage.w1]).toEqual([120, undefined]);
    expect(wordOf(withEntry({ word: 'nuwa', definition: 'fog' }, gone).language, 'fog').id).toBe(
      'w2',
    );
  });

  test.each([
    [{ word: 'pu', remove: true }, /number of words must stay/],
    [{ word: 'waso', remove: true }, /still needs/],
    [{ word: 'nuwa', remove: true }, /No living word/],
    [{ word: 'nuwa', definition: ' ** ' }, /needs a definition/],
    [{ word: 'nuwa', definition: 'water' }, /`telo` \(water\) means that already/],
    [{ word: 'telo zzz', definition: 'rain' }, /“zzz” is not one/],
    [{ word: 'вода', definition: 'rain' }, /letters of the language/],
    [{ word: 'ta'.repeat(30), definition: 'rain' }, /at most 12 sounds/],
    [{ word: '', definition: 'rain' }, /Give a word/],
  ])('%j is refused', (fields, reason) => {
    const { language, record } = withEntry(fields);
    expect(record.reason).toMatch(reason);
    expect(language).toBe(FIRST);
  });
});

describe('the concepts', () => {
  test('each have a gloss of their own that their definition gives back', () => {
    expect(new Set(CONCEPTS.map(({ gloss }) => gloss)).size).toBe(CONCEPTS.length);
    expect(
      CONCEPTS.filter(({ gloss, definition }) => headwordsOf(definition).join() !== gloss),
    ).toEqual([]);
  });

  test('are made of meanings that Toki Pona has or that can be named', () => {
    const parts = CONCEPTS.flatMap((concept) => concept.parts);
    expect(parts.filter((part) => !wordMeaning(FIRST.words, part) && !conceptOf(part))).toEqual([]);
  });
});

describe('suggestions', () => {
  test('put the parts of a compound in the order of the grammar', () => {
    const partsWith = (modifiers: 'before' | 'after'): unknown => {
      const language = { ...FIRST, grammar: { ...FIRST.grammar, modifiers } };
      const context = contextFor(language);
      const random = { ...context.random, chance: () => false };
      const owl = conceptOf('owl');
      return owl && suggestBirth(language, owl, { ...context, random })?.change.parts;
    };
    expect([partsWith('after'), partsWith('before')]).toEqual([
      ['waso', 'pimeja'],
      ['pimeja', 'waso'],
    ]);
  });

  test('first relieve a word that was misread of one of its meanings', () => {
    const water = wordOf(FIRST, 'water');
    const first = [...suggestEntries(FIRST, contextFor(FIRST), [water])].find(Boolean);
    expect(water.glosses).toContain(headwordsOf(first?.change.definition ?? '')[0]);
  });

  test('coin, compound, derive, shift along known paths and retire', () => {
    const steps = drift(FIRST, ['dictionary'], 130, 'words');
    expect(steps.map(({ name }) => name)).toEqual(
      expect.arrayContaining([
        'a new root',
        'a compound',
        'a derived word',
        'a shift of meaning',
        'letting a word go',
      ]),
    );
    for (const { kind, before, after } of steps.flatMap(({ record }) => record.effects)) {
      if (kind === 'meaning') expect(shiftsFrom(before)).toContain(conceptOf(after));
    }
  });
});

test('a lineage stays short, and keeps its first and its latest stage', () => {
  let language = FIRST;
  for (let count = 0; count < 20; count++) {
    language = withEntry(
      { word: 'pu', definition: `sense${count}` },
      beginGeneration(language),
    ).language;
  }
  const glosses = wordOf(language, 'pu').lineage.map(({ gloss }) => gloss);
  expect([glosses.length, glosses[0], glosses.at(-1)]).toEqual([7, 'study', 'sense19']);
});

test('every code point is for private use', () => {
  const points = [0, 0xe5fd, 0xe5fe, MAX_COINED - 1].map((count) => identityAfter(count).codePoint);
  expect(String.fromCodePoint(...points)).toMatch(/^\p{Co}{4}$/u);
  expect(new Set(points).size).toBe(4);
});

test.each([
  ['to run, hurry', 'run,hurry', 'action'],
  ['(adj.) Damp; moist', 'damp,moist', 'quality'],
  ['a kind of lantern that floats on the river', 'lantern', 'entity'],
  ['I, me', 'I,me', 'entity'],
  ['tenderness', 'tenderness', 'abstract'],
])('“%s” has the headwords %s and the class %s', (definition, headwords, wordClass) => {
  expect([headwordsOf(definition).join(), inferClass(definition)]).toEqual([headwords, wordClass]);
});

test('fresh roots differ in form and meaning, and pass the filter', () => {
  const roots = freshRoots(600, createRandom('roots'), (word) => word.includes('k'));
  expect(new Set(roots.map(({ word }) => word)).size).toBe(600);
  expect(new Set(roots.map(({ definition }) => headwordsOf(definition)[0])).size).toBe(600);
  expect(roots.filter(({ word }) => word.includes('k'))).toEqual([]);
});
