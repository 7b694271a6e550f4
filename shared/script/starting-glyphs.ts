import drawings from '../../assets/glyphs/sitelen-pona.json' with { type: 'json' };
import { dot, ring, writeGlyph } from './figure.ts';
import type { Path } from './geometry.ts';
import type { Glyph } from './glyph.ts';
import { readPathData } from './path-data.ts';

const STROKES = new Map<string, readonly string[]>(Object.entries(drawings));

/** A stroke is SVG path data, `dot x y`, or `ring x y radius` with a second radius for an oval. */
function readSource(stroke: string): Path[] {
  const [shape, ...numbers] = stroke.split(' ');
  const [x = 0, y = 0, radiusX = 0, radiusY] = numbers.map(Number);
  if (shape === 'dot') return [dot({ x, y })];
  if (shape === 'ring') return [ring({ x, y }, radiusX, radiusY)];
  return readPathData(stroke);
}

/** The sitelen pona glyph of one of Toki Pona's 120 words. */
export function startingGlyph(spelling: string): Glyph {
  const strokes = STROKES.get(spelling);
  if (!strokes) throw new RangeError(`Sitelen pona has no glyph for "${spelling}".`);
  return writeGlyph(strokes.flatMap(readSource));
}
