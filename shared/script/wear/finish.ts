import { dot, isDot, mapPath, middleOf, reversed, ring } from '../figure.ts';
import type { Figure } from '../figure.ts';
import {
  across,
  heading,
  isClosed,
  lengthOf,
  moved,
  pointAt,
  polyline,
  readStroke,
} from '../geometry.ts';
import type { Path, Point, Segment } from '../geometry.ts';
import { inkOf } from '../legibility.ts';
import { arrival, clearanceIn, departure, turnBetween } from './cutting.ts';

/** Drawn for a pen that arrives at the origin moving right. */
const HOOK = readStroke('M0 0C8 0 9 10 0 12');
const LOOP = readStroke('M0 0C9 0 9 13 0 13C-9 13 -9 0 0 0');

const SERIF = 6.5;
const SHORTEST_FINISHED = 28;
const BUSY_INK = 420;

/** Ways to finish a stroke at its end, the preferred one first. */
type Finish = (last: Segment) => Path[];

/** A curve curls on the way it was turning; a straight line may curl either way. */
function curl(shape: Path): Finish {
  return (last) => {
    const direction = arrival(last);
    const turn = turnBetween(heading(pointAt(last, 0.6), last.to), direction);
    return (Math.abs(turn) > 0.08 ? [Math.sign(turn)] : [1, -1]).map((side) =>
      mapPath(shape, ({ x, y }) =>
        moved(moved(last.to, direction, x), across(direction), side * y),
      ),
    );
  };
}

/** Only a straight stroke takes a serif. */
const serif: Finish = (last) => {
  const [end, { x, y }] = [last.to, arrival(last)];
  if (Math.abs(turnBetween(departure(last), { x, y })) > 0.6) return [];
  const along = Math.abs(y) > Math.abs(x) * 0.7 ? { x: 1, y: 0 } : { x: 0, y: 1 };
  return [polyline([end, moved(end, along, -SERIF), moved(end, along, SERIF)])];
};

/** Finishes up to `limit` free ends, wherever there is room; `ends` says which to try on a stroke. */
function finished(
  figure: Figure,
  finish: Finish,
  ends: readonly ('start' | 'end')[],
  { limit, cost }: { limit: number; cost: number },
): Figure {
  const result = [...figure];
  // A busy glyph has no need of ornament, and no room for it.
  let left = Math.min(limit, Math.floor((BUSY_INK - inkOf(figure)) / cost));
  for (const [at, stroke] of figure.entries()) {
    if (isClosed(stroke) || lengthOf(stroke) < SHORTEST_FINISHED) continue;
    for (const end of left > 0 ? ends : []) {
      const forwards = (path: Path): Path => (end === 'end' ? path : reversed(path));
      const path = forwards(result[at] ?? stroke);
      const last = path.at(-1);
      if (!last) continue;
      // The stroke's own earlier segments are in the way too, but not the one being finished.
      const earlier = lengthOf([last]) > 14 && path.length > 1 ? [path.slice(0, -1)] : [];
      const clearance = clearanceIn(result.toSpliced(at, 1, ...earlier));
      const flourish = finish(last).find((way) =>
        way.every(({ from, to }) => clearance(from) > 8.5 && clearance(to) > 8.5),
      );
      if (!flourish) continue;
      result[at] = forwards([...path, ...flourish]);
      left--;
    }
  }
  return result;
}

export const serifed = (figure: Figure): Figure =>
  finished(figure, serif, ['start', 'end'], { limit: 6, cost: 25 });
export const hooked = (figure: Figure): Figure =>
  finished(figure, curl(HOOK), ['end'], { limit: 3, cost: 60 });
export const looped = (figure: Figure): Figure =>
  finished(figure, curl(LOOP), ['start'], { limit: 2, cost: 90 });

function withDots(figure: Figure, room: number, draw: (centre: Point) => Path): Figure {
  if (!figure.some(isDot)) return figure;
  const clearance = clearanceIn(figure);
  return figure.map((path, at) => {
    if (!isDot(path)) return path;
    return (clearance(middleOf(path), at) >= room ? draw : dot)(middleOf(path));
  });
}

const FLICK: Point = { x: 0.6, y: 0.8 };

export const dashed = (figure: Figure): Figure =>
  withDots(figure, 11, (centre) => polyline([moved(centre, FLICK, -6), moved(centre, FLICK, 6)]));

export const ringed = (figure: Figure): Figure =>
  withDots(figure, 14, (centre) => ring(centre, 6.5));
