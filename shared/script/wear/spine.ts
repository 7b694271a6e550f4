import { FIELD, boundsOf, fitted, isDot, mapFigure, mapPath, middleOf } from '../figure.ts';
import type { Figure } from '../figure.ts';
import { polyline, trace } from '../geometry.ts';
import type { Path, Point } from '../geometry.ts';
import { GRID } from '../grid.ts';

/** The paper between the spine and a part that must not touch it. */
const GAP = 13;
const OVERHANG = 7;

/** Runs down a glyph's left side instead of along its top, and back again. */
const transposed = (figure: Figure): Figure =>
  figure.map((path) => mapPath(path, ({ x, y }) => ({ x: y, y: x })));

const pointsOf = (path: Path): Point[] => (isDot(path) ? [middleOf(path)] : trace(path, 3));

/** Whether the ink would merge with a bar along its top, where it should meet it or lie in it. */
function grazes(figure: Figure, top: number): boolean {
  if (figure.some((path) => isDot(path) && middleOf(path).y < top + GAP - 2)) return true;
  const depths = figure.flatMap(pointsOf).map(({ y }) => y - top);
  return depths.filter((depth) => depth > 1.5 && depth < 7).length > 13;
}

/** Hangs a glyph from a bar, as Devanagari does. */
export function hung(figure: Figure): Figure {
  const touches = !grazes(figure, boundsOf(figure).top);
  const drop = touches ? 0 : GAP;
  const body = fitted(figure, { ...FIELD, height: FIELD.height - drop }, 1.25, 1);
  const { left, top, width } = boundsOf(body);
  const lifted = mapFigure(body, ({ x, y }) => ({ x, y: y - top + FIELD.top + drop }));
  const start = Math.max(FIELD.left - 3, Math.min(left - OVERHANG, GRID / 4));
  const end = Math.min(GRID - FIELD.left + 3, Math.max(left + width + OVERHANG, GRID * 0.75));
  const inBar = (path: Path): boolean => pointsOf(path).every(({ y }) => y < FIELD.top + 1.5);
  const rest = lifted.filter((path) => !inBar(path));
  const bar = polyline([start, end].map((x) => ({ x, y: FIELD.top })));
  return rest.length > 0 ? [bar, ...rest] : figure;
}

/** However low a glyph is, its bar lines up with its neighbours'. */
export function atHeadline(figure: Figure): Figure {
  const { top, height } = boundsOf(figure);
  const rise = top - Math.min(FIELD.top, (GRID - height) / 2);
  return mapFigure(figure, ({ x, y }) => ({ x, y: y - rise }));
}

/** Builds a glyph against an upright, as runes are. */
export const staved = (figure: Figure): Figure => transposed(hung(transposed(figure)));
