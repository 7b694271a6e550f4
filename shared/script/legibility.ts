import { isDot, middleOf } from './figure.ts';
import type { Figure } from './figure.ts';
import { alignment, heading, isClosed, lengthOf, trace } from './geometry.ts';
import type { Point } from './geometry.ts';
import { PEN_WIDTH } from './grid.ts';

const STEP = 4;

/** Lines closer than this leave too little paper between them to be seen from across a room. */
const CLEARANCE = PEN_WIDTH * 1.6;
const DOT_CLEARANCE = PEN_WIDTH * 1.9;

/** A dot that touches something is as bad as this much crowded line. */
const DOT_WEIGHT = 70;

interface Sample extends Point {
  stroke: number;
  step: number;
  /** How many steps lead back to the start; infinite on an open stroke. */
  lap: number;
  /** Absent for a dot. */
  direction?: Point;
}

function samplesOf(figure: Figure): Sample[] {
  return figure.flatMap((path, stroke): Sample[] => {
    if (isDot(path)) {
      const { x, y } = middleOf(path);
      return [{ x, y, stroke, step: 0, lap: 1, direction: undefined }];
    }
    const points = trace(path, STEP);
    const lap = isClosed(path) ? points.length - 1 : Infinity;
    return points.slice(1).map((to, step) => {
      const from = points[step] ?? to;
      const [x, y] = [(from.x + to.x) / 2, (from.y + to.y) / 2];
      return { x, y, stroke, step, lap, direction: heading(from, to) };
    });
  });
}

function crowds(a: Sample, b: Sample): boolean {
  const squared = (a.x - b.x) ** 2 + (a.y - b.y) ** 2;
  if (squared > DOT_CLEARANCE ** 2) return false;
  if (!a.direction || !b.direction) return true;
  const steps = Math.abs(a.step - b.step);
  if (a.stroke === b.stroke && Math.min(steps, a.lap - steps) <= 2) return false;
  // Lines that cross stay legible; lines that run together do not.
  return squared < CLEARANCE ** 2 && Math.abs(alignment(a.direction, b.direction)) > 0.75;
}

/** The length of line, in grid units, that runs so close beside other ink that the two merge. */
export function crowding(figure: Figure): number {
  const samples = samplesOf(figure).sort((a, b) => a.x - b.x);
  const crowded = new Set<Sample>();
  samples.forEach((sample, at) => {
    for (let next = at + 1; next < samples.length; next++) {
      const other = samples[next];
      if (!other || other.x - sample.x > DOT_CLEARANCE) break;
      if (crowds(sample, other)) crowded.add(sample).add(other);
    }
  });
  return [...crowded].reduce((sum, { direction }) => sum + (direction ? STEP : DOT_WEIGHT), 0);
}

/** How far the pen travels, in grid units. */
export const inkOf = (figure: Figure): number =>
  figure.reduce((sum, path) => sum + lengthOf(path), 0);
