import { samplePoints } from '../../shared/script/geometry.ts';
import type { Glyph } from '../../shared/script/glyph.ts';

const SAMPLES = 48;

type Line = ReturnType<typeof samplePoints>;
type Pairing = readonly { from: Line; to: Line }[];

function gap(a: Line, b: Line): number {
  return a.reduce(
    (sum, { x, y }, at) => sum + Math.hypot(x - (b[at]?.x ?? x), y - (b[at]?.y ?? y)),
    0,
  );
}

/** Whichever of `lines`, run either way, has the least distance to travel to `target`. */
function nearest(lines: readonly Line[], target: Line): { line: Line; facing: Line } {
  const ways = lines.flatMap((line) =>
    [line, line.toReversed()].map((facing) => ({ line, facing })),
  );
  return ways.reduce((best, way) =>
    gap(way.facing, target) < gap(best.facing, target) ? way : best,
  );
}

/** Each new stroke comes out of the nearest old one, and an old one left over joins the nearest new. */
export function pairStrokes(before: Glyph, after: Glyph): Pairing {
  const old = before.map((stroke) => samplePoints(stroke, SAMPLES));
  const fresh = after.map((stroke) => samplePoints(stroke, SAMPLES));
  const sources = fresh.map((to) => ({ to, ...nearest(old, to) }));
  const leftOver = old.filter((line) => !sources.some((source) => source.line === line));
  return [
    ...sources.map(({ facing, to }) => ({ from: facing, to })),
    ...leftOver.map((from) => ({ from, to: nearest(fresh, from).facing })),
  ];
}

/** Path data for the shape part of the way from one glyph to the other. */
export function between(pairing: Pairing, progress: number): string {
  const mix = (a: number, b: number): string => (a + (b - a) * progress).toFixed(2);
  const strokes = pairing.map(({ from, to }) =>
    from.map(({ x, y }, at) => `${mix(x, to[at]?.x ?? x)} ${mix(y, to[at]?.y ?? y)}`).join('L'),
  );
  return `M${strokes.join('M')}`;
}
