import { expect, test } from 'vitest';
import { createRandom } from '../random.ts';
import { missingMeanings } from './grammar/upkeep.ts';
import { drift, spellingOf } from './language.fixture.ts';
import { languageSchema } from './language.ts';
import { faultsOf } from './soundness.ts';
import { languageFromWords, type ListedWord, tokiPona } from './start.ts';
import { freshRoots } from './words/roots.ts';

const listOf = (text: string): ListedWord[] =>
  text.split('; ').map((entry) => {
    const [word = '', definition = ''] = entry.split(': ');
    return { word, definition };
  });

test('Toki Pona has its 120 words at their UCSUR code points, and is sound', () => {
  const language = tokiPona();
  expect([language.words[0], language.words[119]]).toMatchObject([
    { id: 'a', codePoint: 0xf1900 },
    { id: 'wile', codePoint: 0xf1977 },
  ]);
  expect(faultsOf(language)).toEqual([]);
  expect(languageSchema.parse(JSON.parse(JSON.stringify(language)))).toEqual(language);
});

test('a list of three words grows, and first names what the passage lacks', () => {
  const first = languageFromWords('three', listOf('mira: water; tol: stone; senu: to see'));
  const steps = drift(first, ['phonetics', 'dictionary'], 30, 'three');
  const last = steps.at(-1)?.language ?? first;
  expect(missingMeanings(first).length).toBeGreaterThan(20);
  expect(missingMeanings(last)).toEqual([]);
  expect(last.words.length).toBeGreaterThan(28);
  expect(steps.filter(({ record }) => record.layer === 'phonetics').length).toBeGreaterThan(10);
});

test('a full list of 600 words is sound, and makes room for new ones', () => {
  const first = languageFromWords(
    'full',
    freshRoots(600, createRandom('full'), () => false),
  );
  expect(faultsOf(first)).toEqual([]);
  const steps = drift(first, ['phonetics', 'dictionary'], 4, 'full');
  expect(steps).toHaveLength(8);
  expect(steps.at(-1)?.language.words.length).toBeLessThan(600);
});

test('capitals, accents, the IPA and spaces are read as sounds', () => {
  const list = listOf('ÁGUA: water; ʃiːra: moon; Niño: child; ka ta: stone; O’hu: fire');
  const language = languageFromWords('mixed', list);
  expect(list.map(({ definition }) => spellingOf(language, definition)).join(' ')).toBe(
    'agua shiira niño kata oʻhu',
  );
});

test('synonyms get glosses of their own', () => {
  const { words } = languageFromWords(
    'twins',
    listOf('mira: water; sola: water; tenu: water, rain'),
  );
  expect(words.map(({ glosses }) => glosses[0])).toEqual(['water', 'water sola', 'rain']);
});

test.each([
  ['mira: water; 水: rain', 'Entry 2 ("水"): "水" spells no sound'],
  ['mira: water; Míra: rain', 'Entry 2 ("Míra"): it sounds the same as the word for "water"'],
  ['pst: hush', 'Entry 1 ("pst"): a word needs a vowel'],
  ['mira: ...', 'Entry 1 ("mira"): the definition is missing'],
  [`${'ta'.repeat(13)}: long`, 'at most 24 letters'],
  [Array.from({ length: 601 }, () => 'a: b').join('; '), 'holds at most 600'],
])('a list that cannot be used is refused with the entry and the cause: %#', (text, message) => {
  expect(() => languageFromWords('bad', listOf(text))).toThrow(message);
});
