import { dot, isDot, middleOf } from '../figure.ts';
import type { Figure } from '../figure.ts';
import {
  between,
  distance,
  flatten,
  heading,
  isClosed,
  lengthOf,
  moved,
  polyline,
} from '../geometry.ts';
import type { Path, Point, Segment } from '../geometry.ts';
import { GRID } from '../grid.ts';
import { arrival, clearanceIn, departure, trimmed, turnBetween } from './cutting.ts';

/** Turns, in radians. */
const LEAST_CORNER = 0.5;
const CUSP = 2.75;
const FACET = 1.05;

const CORNER_CUT = 17;

const turnAt = (before: Segment, after: Segment): number =>
  Math.abs(turnBetween(arrival(before), departure(after)));

/** Takes each corner at speed, except one that another stroke holds on to. */
export function rounded(figure: Figure): Figure {
  const clearance = clearanceIn(figure);
  return figure.map((path, stroke) => {
    if (isDot(path)) return path;
    const after = (at: number): number => (isClosed(path) ? (at + 1) % path.length : at + 1);
    const cuts = path.map((segment, at) => {
      const next = path[after(at)];
      const turn = next ? turnAt(segment, next) : 0;
      if (!next || turn < LEAST_CORNER || turn > CUSP || clearance(segment.to, stroke) < 4)
        return 0;
      return Math.min(CORNER_CUT, 0.42 * Math.min(lengthOf([segment]), lengthOf([next])));
    });
    const sides = path.map((segment, at) => trimmed(segment, cuts.at(at - 1) ?? 0, cuts[at] ?? 0));
    return sides.flatMap((side, at): Segment[] => {
      const [next, cut] = [sides[after(at)], cuts[at]];
      if (!next || !cut) return [side];
      const pull = cut * (0.25 + 0.21 * turnAt(side, next));
      const controls = [
        moved(side.to, arrival(side), pull),
        moved(next.from, departure(next), -pull),
      ] as const;
      return [side, { from: side.to, controls, to: next.from }];
    });
  });
}

/** Each straight line by itself, and curves in runs that flow into one another. */
function runsOf(path: Path): Path[] {
  const runs: Segment[][] = [];
  for (const segment of path) {
    const last = runs.at(-1)?.at(-1);
    const flows = last?.controls && segment.controls && turnAt(last, segment) < LEAST_CORNER;
    if (flows) runs.at(-1)?.push(segment);
    else runs.push([segment]);
  }
  return runs;
}

/** Straight cuts that share the run's turning equally. */
function faceted(run: Path): Path {
  if (!run[0]?.controls) return run;
  const points = flatten(run, 12);
  const headings = polyline(points).map(({ from, to }) => heading(from, to));
  let total = 0;
  const turned = headings.map(
    (way, at) => (total += Math.abs(turnBetween(headings[at - 1] ?? way, way))),
  );
  const wanted = Math.min(Math.round(total / FACET), Math.floor(lengthOf(run) / 13));
  const facets = isClosed(run) ? (wanted < 6 ? 4 : wanted) : Math.max(total > 0.7 ? 2 : 1, wanted);
  const corners = Array.from({ length: facets - 1 }, (_, at) =>
    turned.findIndex((sum) => sum >= (total * (at + 1)) / facets),
  );
  return polyline(
    points.filter((_, at) => at === 0 || at === turned.length || corners.includes(at)),
  );
}

/** Cuts every curve as straight lines, as a knife would. */
export const angular = (figure: Figure): Figure =>
  figure.map((path) => runsOf(path).flatMap(faceted));

/** Bends the page itself, so that strokes that met still meet. `bend` works from -1 to 1. */
export function warped(figure: Figure, bend: (point: Point) => Point): Figure {
  const [middle, reach] = [GRID / 2, GRID * 0.4];
  const move = (point: Point): Point => {
    const { x, y } = bend({ x: (point.x - middle) / reach, y: (point.y - middle) / reach });
    return { x: middle + x * reach, y: middle + y * reach };
  };
  const handle = (anchor: Point, control: Point): Point =>
    between(move(anchor), move(between(anchor, control, 0.01)), 100);
  const bent = ({ from, to, controls }: Segment): Segment => {
    const ends = { from: move(from), to: move(to) };
    const [first, second] = controls ?? [between(from, to, 1 / 3), between(from, to, 2 / 3)];
    const curve = { ...ends, controls: [handle(from, first), handle(to, second)] as const };
    const slack = lengthOf([curve]) - distance(ends.from, ends.to);
    return controls || slack > 0.05 ? curve : ends;
  };
  return figure.map((path) => (isDot(path) ? dot(move(middleOf(path))) : path.map(bent)));
}

/** Lets bars sag like eaves and uprights bend inwards, as a soft brush does. */
export const bowed = (figure: Figure): Figure =>
  warped(figure, ({ x, y }) => ({ x: x * (0.86 + 0.14 * y * y), y: y + 0.15 * (1 - x * x) }));
