import { expect, test } from 'vitest';
import { isVowel, SOUNDS } from '../language/sounds/features.ts';
import { tokiPona } from '../language/start.ts';
import { type Form, WORD_CLASSES, type WordClass } from '../language/word.ts';
import { describeGlyph } from './description.ts';
import { faultOf } from './faults.ts';
import { boundsOf, readGlyph, writeGlyph } from './figure.ts';
import { endOf, heading, startOf } from './geometry.ts';
import { glyphForNewWord } from './new-glyph.ts';
import { rootFigures, syllableOf } from './root-glyph.ts';
import { wordOf } from './script.fixture.ts';

const language = tokiPona();

function root(form: Form, wordClass: WordClass = 'entity') {
  const [figure] = rootFigures(form, wordClass);
  return writeGlyph(figure!);
}

const compound = (...ids: string[]) =>
  glyphForNewWord(
    { form: ['p', 'a'], class: 'entity', parts: ids.map((id) => wordOf(language, id)) },
    language.words,
    language.script,
  );

test('each class has its radical', () => {
  expect(WORD_CLASSES.map((name) => describeGlyph(root([], name)))).toEqual([
    'a four-sided frame',
    'two diagonals',
    'a four-sided frame',
    'a curve',
    'an octagon',
  ]);
  expect(root([], 'entity')).not.toEqual(root([], 'quality'));
});

test.each([
  ['t', 0, -1],
  ['k', 1, 0],
  ['l', 0, 1],
  ['p', -1, 0],
])('the stem of %s points to (%d, %d)', (onset, x, y) => {
  const stem = readGlyph(root([onset, 'a']))[1]!;
  expect(heading(startOf(stem), endOf(stem))).toEqual({ x, y });
});

test('every consonant and every vowel that a language can gain is written differently', () => {
  const syllables = SOUNDS.map((sound) => (isVowel(sound) ? ['t', sound] : [sound, 'a', 'n']));
  for (const name of WORD_CLASSES)
    expect(new Set(syllables.map((form) => root(form, name).join())).size).toBe(SOUNDS.length);
});

test('a coda adds a tick, and the next syllable’s onset is no coda', () => {
  expect(root(['t', 'a', 'n'])).toHaveLength(root(['t', 'a']).length + 1);
  expect(syllableOf(['t', 'a', 'n', 'a'])).toEqual({ onset: 't', vowel: 'a', coda: '' });
  expect(syllableOf(['a', 'n', 't', 'e'])).toEqual({ onset: '', vowel: 'a', coda: 'n' });
});

test('a compound nests in a hollow head, stacks flat parts and sets tall ones side by side', () => {
  const [frame, inner] = readGlyph(compound('lipu', 'pona')).map((path) => boundsOf([path]));
  expect(inner!.left).toBeGreaterThan(frame!.left);
  expect(inner!.top + inner!.height).toBeLessThan(frame!.top + frame!.height);

  const [upper, lower] = readGlyph(compound('linja', 'nimi')).map((path) => boundsOf([path]));
  expect(upper!.top + upper!.height).toBeLessThan(lower!.top);

  const [left, right] = readGlyph(compound('palisa', 'la')).map((path) => boundsOf([path]));
  expect(left!.left + left!.width).toBeLessThan(right!.left);
});

test('sixty words of one class and one sound still get sound glyphs of their own', () => {
  let { words } = language;
  for (let count = 0; count < 60; count++) {
    const glyph = glyphForNewWord(
      { form: ['t', 'a', 'k', 'a'], class: 'entity', parts: [] },
      words,
      language.script,
    );
    expect(faultOf(glyph, { ...language, words }, '')).toBeUndefined();
    const [stage] = words[0]!.lineage;
    words = [...words, { ...words[0]!, id: `w${count}`, glyph, lineage: [{ ...stage, glyph }] }];
  }
});
