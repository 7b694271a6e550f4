import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokiPona } from '../../language/start.ts';
import { boundsOf, isDot, readGlyph, sizeOf } from '../figure.ts';
import { glyphSchema } from '../glyph.ts';
import { GRID, PEN_WIDTH } from '../grid.ts';
import { adopting, clashIn } from '../principles.ts';
import { ASPECTS, HABITS, type Hand, PRINCIPLES } from '../script.ts';
import { startingGlyph } from '../starting-glyphs.ts';
import { copyOf } from './copy.ts';

const glyphs = tokiPona().words.map(({ glyph }) => glyph);

test('every principle and habit changes some of the starting glyphs', () => {
  const changed = (copy: (glyph: readonly string[]) => readonly string[]) =>
    glyphs.filter((glyph) => copy(glyph).join() !== glyph.join()).length;
  for (const principle of Object.values(ASPECTS).flatMap((principles) => principles.slice(1)))
    expect(
      changed((glyph) => copyOf(glyph, [], [principle])),
      principle,
    ).toBeGreaterThan(5);
  for (const habit of HABITS)
    expect(
      changed((glyph) => copyOf(glyph, [habit], [])),
      habit,
    ).toBeGreaterThan(5);
});

test('wear drops, joins, slants and straightens as it says', () => {
  const mute = startingGlyph('mute');
  expect(copyOf(startingGlyph('soweli'), [], ['simplified']).length).toBe(
    startingGlyph('soweli').length - 1,
  );
  expect(copyOf(mute, [], ['joined'])).toHaveLength(1);
  for (const [line] of readGlyph(copyOf(mute, [], ['slanted'])))
    expect(line!.from.x).toBeGreaterThan(line!.to.x + 10);
  expect(copyOf(startingGlyph('ijo'), [], ['angular']).join()).not.toContain('C');
});

test('a glyph that a principle does not touch is left exactly as it was', () => {
  for (const id of ['ijo', 'lipu', 'tomo'])
    expect(copyOf(startingGlyph(id), [], ['hooked', 'ringed'])).toEqual(startingGlyph(id));
});

test('the headlines of all glyphs lie at one height', () => {
  const tops = glyphs.map((glyph) => boundsOf(readGlyph(copyOf(glyph, [], ['hung']))).top);
  expect(new Set(tops.map(Math.round))).toEqual(new Set([10]));
});

test('in any hand a glyph stays pen strokes on the grid, and never shrinks to dots', () => {
  const hands = fc
    .array(fc.constantFrom(...PRINCIPLES), { maxLength: 14 })
    .map((all) =>
      all.reduce<Hand>((hand, each) => (clashIn(hand, each) ? hand : adopting(hand, each)), []),
    );
  const habits = fc.uniqueArray(fc.constantFrom(...HABITS), { maxLength: 2 });
  const property = fc.property(fc.constantFrom(...glyphs), habits, hands, (...copied) => {
    const copy = copyOf(...copied);
    const figure = readGlyph(copy);
    const box = boundsOf(figure);
    expect(glyphSchema.safeParse(copy).success).toBe(true);
    expect(figure.every(isDot)).toBe(false);
    expect(sizeOf(box)).toBeGreaterThan(15);
    const margins = [box.left, box.top, GRID - box.left - box.width, GRID - box.top - box.height];
    expect(Math.min(...margins)).toBeGreaterThanOrEqual(PEN_WIDTH / 2);
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});
