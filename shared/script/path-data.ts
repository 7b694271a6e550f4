import { SVGPathData } from 'svg-pathdata';
import { distance } from './geometry.ts';
import type { Path, Point, Segment } from './geometry.ts';

/** Turns any SVG path data into one path for each time the pen lands. Throws on bad syntax. */
export function readPathData(data: string): Path[] {
  const { commands } = new SVGPathData(data)
    .toAbs()
    .normalizeST()
    .qtToC()
    .aToC()
    .normalizeHVZ(false);
  const paths: Segment[][] = [];
  let start: Point = { x: 0, y: 0 };
  let from = start;
  for (const command of commands) {
    const to = 'x' in command && 'y' in command ? { x: command.x, y: command.y } : start;
    if (command.type === SVGPathData.MOVE_TO) {
      paths.push([]);
      start = to;
    } else if (command.type === SVGPathData.CURVE_TO) {
      const { x1, y1, x2, y2 } = command;
      paths.at(-1)?.push({
        from,
        to,
        controls: [
          { x: x1, y: y1 },
          { x: x2, y: y2 },
        ],
      });
    } else if (distance(from, to) > 0 || paths.at(-1)?.length === 0) {
      paths.at(-1)?.push({ from, to });
    }
    from = to;
  }
  return paths.filter((path) => path.length > 0);
}
