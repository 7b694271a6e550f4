import { expect, test } from 'vitest';
import { tokiPona } from '../language/start.ts';
import { describeGlyph } from './description.ts';
import { faultOf } from './faults.ts';
import { glyphSchema } from './glyph.ts';
import { startingGlyph } from './starting-glyphs.ts';

const language = tokiPona();

test('all 120 glyphs are pen strokes that would pass as a model’s drawing', () => {
  expect(language.words).toHaveLength(120);
  for (const { id, glyph } of language.words) {
    expect(glyphSchema.safeParse(glyph).success, id).toBe(true);
    expect(faultOf(glyph, language, id), id).toBeUndefined();
  }
});

test('a word outside the 120 is refused by name', () => {
  expect(() => startingGlyph('constructor')).toThrow('no glyph for "constructor"');
});

test.each([
  ['ijo', 'a ring'],
  ['mute', 'three uprights'],
  ['lon', 'a bar below and a dot above'],
  ['toki', 'a ring and three short strokes above'],
])('%s is described as %s', (id, description) => {
  expect(describeGlyph(startingGlyph(id))).toBe(description);
});
