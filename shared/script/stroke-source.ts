import { dot, ring } from './figure.ts';
import type { Figure } from './figure.ts';
import { readPathData } from './path-data.ts';

/**
 * Reads the strokes of a drawing in assets/glyphs. Each is SVG path data, `dot x y`, or
 * `ring x y radius` with a second radius for an oval.
 */
export function readSource(strokes: readonly string[]): Figure {
  return strokes.flatMap((stroke) => {
    const [shape, ...numbers] = stroke.split(' ');
    const [x = 0, y = 0, radiusX = 0, radiusY] = numbers.map(Number);
    if (shape === 'dot') return [dot({ x, y })];
    if (shape === 'ring') return [ring({ x, y }, radiusX, radiusY)];
    return readPathData(stroke);
  });
}
