import { boundsOf, isDot, middleOf, reversed, sizeOf } from '../figure.ts';
import type { Figure } from '../figure.ts';
import { distance, endOf, isClosed, lengthOf, moved, startOf, trace } from '../geometry.ts';
import type { Path, Segment } from '../geometry.ts';
import { inkOf } from '../legibility.ts';
import { arrival, clearanceIn, cutShort, departure, turnBetween } from './cutting.ts';

const LONGEST_LINK = 52;
const OPENING = 15;

/** Leaves out one of three like strokes, as 馬 lost its legs, or else the slightest of many. */
export function simplified(figure: Figure): Figure {
  if (figure.length < 4) return figure;
  const alike = (a: Path, b: Path): boolean =>
    a.length === b.length &&
    Math.abs(lengthOf(a) - lengthOf(b)) < 5 &&
    distance(middleOf(a), middleOf(b)) < 52;
  const slight = figure.filter((path) => lengthOf(path) < inkOf(figure) * 0.2);
  const row = slight
    .map((path) => slight.filter((other) => alike(path, other)))
    .find(({ length }) => length >= 3);
  const lines = slight.filter((path) => !isDot(path) && !isClosed(path));
  const spare = row?.[1] ?? lines.toSorted((a, b) => lengthOf(a) - lengthOf(b))[0];
  return spare ? figure.filter((path) => path !== spare) : figure;
}

/** The curve that a pen makes when it runs on from one stroke into the next. */
function link(first: Path, second: Path): Segment | undefined {
  const [last, next] = [first.at(-1), second[0]];
  if (!last || !next) return undefined;
  const gap = distance(last.to, next.from);
  const [out, back] = [arrival(last), departure(next)];
  const turn = Math.abs(turnBetween(out, back));
  if (gap < 12 || gap > LONGEST_LINK || turn < 2) return undefined;
  const swing = Math.min(20, gap * 0.6);
  return {
    from: last.to,
    controls: [moved(last.to, out, swing), moved(next.from, back, -swing)],
    to: next.from,
  };
}

function joinedOnce(figure: Figure): Figure {
  const clearance = clearanceIn(figure);
  const isLine = (path: Path): boolean => !isClosed(path) && lengthOf(path) > 19;
  for (const [at, first] of figure.entries()) {
    const second = figure[at + 1];
    if (!second || !isLine(first) || !isLine(second)) continue;
    // A short stroke run into a long one looks like a slip.
    if (Math.abs(Math.log(lengthOf(first) / lengthOf(second))) > 1.1) continue;
    for (const a of [first, reversed(first)]) {
      for (const b of [second, reversed(second)]) {
        const curve = link(a, b);
        const free = clearance(endOf(a), at) > 6 && clearance(startOf(b), at + 1) > 6;
        const middle = curve && free ? trace([curve], 4).slice(2, -2) : [];
        if (curve && middle.length > 0 && middle.every((point) => clearance(point) > 6)) {
          return figure.toSpliced(at, 2, [...a, curve, ...b]);
        }
      }
    }
  }
  return figure;
}

/** Keeps the pen on the paper between strokes that end close together. */
export function joined(figure: Figure): Figure {
  const once = joinedOnce(figure);
  return once === figure ? figure : joinedOnce(once);
}

/** Lifts the pen before each large loop has closed. */
export function opened(figure: Figure): Figure {
  const opens = (path: Path): boolean => isClosed(path) && sizeOf(boundsOf([path])) >= 30;
  if (!figure.some(opens)) return figure;
  const clearance = clearanceIn(figure);
  return figure.map((path, at) => {
    if (!opens(path)) return path;
    // The gap goes where no other stroke needs the loop to hold on to.
    const turned = path.map((_, start) => [...path.slice(start), ...path.slice(0, start)]);
    const free = turned.find((loop) =>
      [0, OPENING / 2, OPENING].every((cut) => clearance(endOf(cutShort(loop, cut)), at) > 6),
    );
    return free ? cutShort(free, OPENING) : path;
  });
}
