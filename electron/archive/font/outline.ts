import { Clipper, EndType, FillRule, JoinType } from 'clipper2-ts';
import type { Figure } from '../../../shared/script/figure.ts';
import { flatten, type Point } from '../../../shared/script/geometry.ts';
import { GRID, PEN_WIDTH } from '../../../shared/script/grid.ts';

export const EM = 1000;
export const UNITS_PER_GRID = EM / GRID;

/** The line of the grid on which letters stand. */
const BASELINE = 80;
export const ASCENT = BASELINE * UNITS_PER_GRID;
export const DESCENT = ASCENT - EM;

/** Clipper works in integers, so it is given units this much finer than the font's. */
const FINENESS = 16;
const TOLERANCE = 0.4 * FINENESS;
const PIECES_PER_CURVE = 20;

/** Anything smaller is a sliver left by rounding, in square font units. */
const LEAST_AREA = 30;

/** Closed polygons in font units, y upwards. Outer ones run anticlockwise, and none overlap. */
export type Outline = readonly (readonly Point[])[];

/** The ink that the round pen leaves along the strokes. */
export function outlineOf(figure: Figure): Outline {
  const scale = UNITS_PER_GRID * FINENESS;
  const lines = figure.map((path) =>
    flatten(path, PIECES_PER_CURVE).map(({ x, y }) => ({
      x: Math.round(x * scale),
      y: Math.round((BASELINE - y) * scale),
    })),
  );
  const radius = (PEN_WIDTH / 2) * scale;
  const ink = Clipper.inflatePaths(lines, radius, JoinType.Round, EndType.Round, 2, TOLERANCE);
  const rounded = Clipper.simplifyPaths(ink, TOLERANCE).map((contour) =>
    contour.map(({ x, y }) => ({ x: Math.round(x / FINENESS), y: Math.round(y / FINENESS) })),
  );
  // Rounding can make a contour cross itself, which a second union mends.
  return Clipper.union(rounded, FillRule.NonZero).filter(
    (contour) => Math.abs(Clipper.area(contour)) >= LEAST_AREA,
  );
}
