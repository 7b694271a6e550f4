import { Clipper } from 'clipper2-ts';
import { expect, test } from 'vitest';
import { dot, readGlyph, ring } from '../../../shared/script/figure.ts';
import { type Outline, outlineOf } from './outline.ts';

const areas = (outline: Outline) => outline.map((contour) => Clipper.area([...contour]));

test('crossing strokes become one contour with the area of their ink', () => {
  const [area, ...others] = areas(outlineOf(readGlyph(['M10 50L90 50', 'M50 10L50 90'])));
  const stroke = 800 * 50 + Math.PI * 25 ** 2;
  expect(others).toEqual([]);
  expect(area! / (2 * stroke - 50 * 50)).toBeCloseTo(1, 2);
});

test('a ring keeps its hole, and a dot has none', () => {
  expect(
    areas(outlineOf([ring({ x: 50, y: 50 }, 30)]))
      .map(Math.sign)
      .sort(),
  ).toEqual([-1, 1]);
  expect(areas(outlineOf([dot({ x: 50, y: 50 })])).map(Math.sign)).toEqual([1]);
});
