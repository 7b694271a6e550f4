import {
  flatten,
  isClosed,
  polyline,
  readStroke,
  startOf,
  distance,
  writeStroke,
} from './geometry.ts';
import type { Path, Point, Segment } from './geometry.ts';
import type { Glyph } from './glyph.ts';
import { GRID, MARGIN } from './grid.ts';

/** A glyph in the form that can be measured and bent. */
export type Figure = readonly Path[];

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Where the pen may go. */
export const FIELD: Box = {
  left: MARGIN,
  top: MARGIN,
  width: GRID - 2 * MARGIN,
  height: GRID - 2 * MARGIN,
};

const DOT_CORNERS = flatten(readStroke('M0 -2L-1.5 -1.5L-2 0L-1.5 1.5L0 2L1.5 1.5L2 0L1.5 -1.5Z'));
const DOT_REACH = 5;

export const readGlyph = (glyph: Glyph): Figure => glyph.map(readStroke);
export const writeGlyph = (figure: Figure): Glyph => figure.map(writeStroke);
export const sameGlyph = (a: Glyph, b: Glyph): boolean =>
  a.length === b.length && a.every((stroke, at) => stroke === b[at]);

export function boundsOf(figure: Figure): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const path of figure) {
    for (const { x, y } of flatten(path)) {
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
  }
  return { left, top, width: right - left, height: bottom - top };
}

export const centreOf = ({ left, top, width, height }: Box): Point => ({
  x: left + width / 2,
  y: top + height / 2,
});

export const sizeOf = ({ width, height }: Box): number => Math.max(width, height);

/** Drawn from the top, anticlockwise, as an "o" is written. */
export function ring({ x, y }: Point, radiusX: number, radiusY = radiusX): Path {
  const at = (right: number, down: number): Point => ({
    x: x + right * radiusX,
    y: y + down * radiusY,
  });
  const k = 0.552;
  return [
    { from: at(0, -1), controls: [at(-k, -1), at(-1, -k)], to: at(-1, 0) },
    { from: at(-1, 0), controls: [at(-1, k), at(-k, 1)], to: at(0, 1) },
    { from: at(0, 1), controls: [at(k, 1), at(1, k)], to: at(1, 0) },
    { from: at(1, 0), controls: [at(1, -k), at(k, -1)], to: at(0, -1) },
  ];
}

/** A tiny octagon: renderers leave a pinhole in a curve that is tighter than the pen. */
export function dot(centre: Point): Path {
  const [x, y] = [Math.round(centre.x), Math.round(centre.y)];
  return polyline(DOT_CORNERS.map((corner) => ({ x: x + corner.x, y: y + corner.y })));
}

export function isDot(path: Path): boolean {
  const start = startOf(path);
  const near = (point: Point): boolean => distance(point, start) <= DOT_REACH;
  return (
    isClosed(path) && path.every(({ to, controls }) => near(to) && (controls ?? []).every(near))
  );
}

export const middleOf = (path: Path): Point => centreOf(boundsOf([path]));

export function mapPath(path: Path, move: (point: Point) => Point): Path {
  return path.map(({ from, to, controls }): Segment => {
    const ends = { from: move(from), to: move(to) };
    return controls ? { ...ends, controls: [move(controls[0]), move(controls[1])] } : ends;
  });
}

/** Moves every point. Dots keep their size and shape, since the pen does. */
export function mapFigure(figure: Figure, move: (point: Point) => Point): Figure {
  return figure.map((path) => (isDot(path) ? dot(move(middleOf(path))) : mapPath(path, move)));
}

export function reversed(path: Path): Path {
  return path.toReversed().map(({ from, to, controls }): Segment => {
    const ends = { from: to, to: from };
    return controls ? { ...ends, controls: [controls[1], controls[0]] } : ends;
  });
}

/** Centres a figure in a box at the largest size that fits, widened or heightened by up to `stretch`. */
export function fitted(figure: Figure, box: Box, stretch = 1, maxScale = Infinity): Figure {
  const bounds = boundsOf(figure);
  const roomX = bounds.width > 0 ? box.width / bounds.width : Infinity;
  const roomY = bounds.height > 0 ? box.height / bounds.height : Infinity;
  const scale = (room: number, other: number): number => {
    const wanted = Math.min(room, other * stretch, maxScale);
    return Number.isFinite(wanted) ? wanted : 1;
  };
  const [scaleX, scaleY] = [scale(roomX, roomY), scale(roomY, roomX)];
  const [from, to] = [centreOf(bounds), centreOf(box)];
  return mapFigure(figure, ({ x, y }) => ({
    x: to.x + (x - from.x) * scaleX,
    y: to.y + (y - from.y) * scaleY,
  }));
}

/** A slope or a hook may reach a little beyond the field. */
const OVERHANG: Box = { left: 5, top: 6, width: GRID - 10, height: GRID - 12 };

/** Centres a figure on the grid, shrinking it only if it has outgrown its room. */
export const settled = (figure: Figure): Figure => fitted(figure, OVERHANG, 1.25, 1);
