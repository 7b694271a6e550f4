import { expect, test } from 'vitest';
import { tokiPona } from '../language/start.ts';
import { mapFigure, readGlyph, writeGlyph } from './figure.ts';
import { Page, pageOf } from './likeness.ts';
import { wordOf } from './script.fixture.ts';

const language = tokiPona();
const page = pageOf(language.words);

test('a copy that is shifted and a little smaller is a twin', () => {
  for (const { id, glyph } of language.words.filter(({ id }) => id !== 'lili')) {
    const copy = mapFigure(readGlyph(glyph), ({ x, y }) => ({ x: x * 0.9 + 2, y: y * 0.9 + 7 }));
    expect(page.twinOf(writeGlyph(copy))?.id).toBe(id);
  }
});

test('so is one that is a little squashed', () => {
  const oval = mapFigure(readGlyph(wordOf(language, 'ijo').glyph), ({ x, y }) => ({
    x,
    y: y * 0.82,
  }));
  expect(page.twinOf(writeGlyph(oval))?.id).toBe('ijo');
});

test('one clear stroke tells two glyphs apart, and a nick does not', () => {
  const { glyph } = wordOf(language, 'ijo');
  expect(page.twinOf([...glyph, 'M33 67L67 33'])).toBeUndefined();
  expect(page.twinOf([...glyph, 'M50 13L50 24'])?.id).toBe('ijo');
});

test('a page follows a glyph that is replaced, and remembers whose the old shape is', () => {
  const own = new Page(language.words);
  const before = wordOf(language, 'kala');
  const glyph = ['M10 10L90 10L10 90L90 90'];
  own.replace(before, { ...before, glyph });
  expect(own.twinOf(glyph)?.id).toBe('kala');
  expect(own.twinOf(before.glyph)).toBeUndefined();
  expect(own.claimantOf(before.glyph)?.id).toBe('kala');
});
