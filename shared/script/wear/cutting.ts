import { isDot, middleOf, reversed } from '../figure.ts';
import type { Figure } from '../figure.ts';
import { between, distance, flatten, heading, lengthOf, polyline, trace } from '../geometry.ts';
import type { Path, Point, Segment } from '../geometry.ts';

/** The direction in which the pen sets out along a segment. */
export function departure({ from, to, controls }: Segment): Point {
  return heading(from, [...(controls ?? []), to].find((next) => distance(from, next) > 0.1) ?? to);
}

/** The direction in which the pen is moving as it ends a segment. */
export function arrival({ from, to, controls }: Segment): Point {
  const earlier = [...(controls?.toReversed() ?? []), from];
  return heading(earlier.find((point) => distance(point, to) > 0.1) ?? from, to);
}

/** In radians, positive when clockwise. */
export const turnBetween = (a: Point, b: Point): number =>
  Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y);

/** The segment without its last `length` units. */
function shortened(segment: Segment, length: number): Segment {
  const { from, to, controls } = segment;
  if (length <= 0) return segment;
  if (!controls) return { from, to: between(to, from, length / distance(from, to)) };
  const pieces = polyline(flatten([segment], 16));
  let [left, t] = [length, 1];
  for (const piece of pieces.toReversed()) {
    const span = distance(piece.from, piece.to) || 1e-6;
    t -= Math.min(1, Math.max(0, left / span)) / pieces.length;
    left -= span;
  }
  const [a, b] = [between(from, controls[0], t), between(controls[0], controls[1], t)];
  const [ab, bc] = [between(a, b, t), between(b, between(controls[1], to, t), t)];
  return { from, controls: [a, ab], to: between(ab, bc, t) };
}

/** The segment without its first `head` and last `tail` units. */
export function trimmed(segment: Segment, head: number, tail: number): Segment {
  const backwards = reversed([shortened(segment, tail)]).map((back) => shortened(back, head));
  return reversed(backwards)[0] ?? segment;
}

/** The path without its last `length` units. */
export function cutShort(path: Path, length: number): Path {
  const last = path.at(-1);
  if (!last) return path;
  const span = lengthOf([last]);
  if (span <= length + 1) return cutShort(path.slice(0, -1), length - span);
  return [...path.slice(0, -1), shortened(last, length)];
}

/** Measures how far a point lies from the ink of a figure, leaving out one stroke if asked. */
export function clearanceIn(figure: Figure): (point: Point, except?: number) => number {
  const strokes = figure.map((path) => (isDot(path) ? [middleOf(path)] : trace(path, 4)));
  return (point, except) => {
    let least = Infinity;
    strokes.forEach((points, at) => {
      if (at === except) return;
      for (const other of points) least = Math.min(least, distance(point, other));
    });
    return least;
  };
}
