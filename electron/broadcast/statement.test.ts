import { expect, test } from 'vitest';
import { plainGloss } from './plain-gloss.ts';
import { statementOf } from './statement.ts';
import { wallPuzzle } from './wall-language.ts';
import { language } from './wall.fixture.ts';

test.each([
  ['m becomes mj at the start of a word before a', 'm mj a'],
  ['What if e is added after a plus a consonant?', 'e a'],
  ['n becomes r between a, o or u and a vowel', 'n r a o u'],
  ['a becomes ä before sh', 'a ä sh'],
])('in "%s" the sounds are set apart from the English', (law, sounds) => {
  const pieces = statementOf(law, 'phonetics', language);
  expect(pieces.flatMap(({ text, style }) => (style ? text : [])).join(' ')).toBe(sounds);
  expect(pieces.map(({ text }) => text).join('')).toBe(law);
});

test('any other statement marks its words and affixes, but not the English in quotes', () => {
  const pieces = statementOf('mute, “open”, wears down into a suffix, -mu', 'grammar', language);
  const marked = pieces.filter(({ wordId, style }) => wordId ?? style);
  expect(marked.map(({ wordId, text }) => wordId ?? text)).toEqual(['mute', '\u2011mu']);
});

test.each([
  ['large loops are left open', ''],
  ['What if large loops are left open?', ''],
  ['the sign for open has its loop left open', 'open'],
  ['What if open joins pan in a new conjugation?', 'open pan'],
  ['opena, “hope”, is compounded from open “begin” and a “oh”', 'open a'],
  ['the sign for kili is turned a little', 'kili'],
])('in "%s" a word spelt like an English one is lit only where it is named', (text, lit) => {
  const pieces = statementOf(text, 'logography', language);
  expect(pieces.flatMap(({ wordId }) => wordId ?? []).join(' ')).toBe(lit);
});

test('a gloss loses its abbreviations and keeps its English', () => {
  expect(['1-know-NEG', 'DAT-bird', 'I'].map(plainGloss)).toEqual(['I-know-not', 'to-bird', 'I']);
});

test('a word that occurs twice in a test sentence has its sign both times', () => {
  const { words } = wallPuzzle(
    {
      text: 'kala li lukin e kala.',
      gloss: 'fish PRED see ACC fish',
      wordIds: ['kala', 'li', 'lukin', 'e'],
      choices: [],
    },
    language,
  );
  expect(words.map(({ wordId }) => wordId)).toEqual(['kala', 'li', 'lukin', 'e', 'kala']);
});
