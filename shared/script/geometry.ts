export interface Point {
  x: number;
  y: number;
}

/** A straight line, or a cubic curve when it has controls. */
export interface Segment {
  from: Point;
  to: Point;
  controls?: readonly [Point, Point];
}

/** A stroke in the form that can be measured and bent. */
export type Path = readonly Segment[];

export const distance = (a: Point, b: Point): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export const between = (a: Point, b: Point, share: number): Point => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

export const moved = (point: Point, direction: Point, length: number): Point => ({
  x: point.x + direction.x * length,
  y: point.y + direction.y * length,
});

/** A vector of length 1, or of length 0 between equal points. */
export function heading(from: Point, to: Point): Point {
  const length = distance(from, to) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** A quarter turn clockwise, as seen on the page. */
export const across = ({ x, y }: Point): Point => ({ x: -y, y: x });

export const alignment = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;

export const startOf = (path: Path): Point => path[0]?.from ?? { x: 0, y: 0 };
export const endOf = (path: Path): Point => path.at(-1)?.to ?? { x: 0, y: 0 };
export const isClosed = (path: Path): boolean => distance(startOf(path), endOf(path)) < 0.01;

export function pointAt({ from, to, controls }: Segment, t: number): Point {
  if (!controls) return between(from, to, t);
  const [first, second] = controls;
  const u = 1 - t;
  const [a, b, c, d] = [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
  return {
    x: a * from.x + b * first.x + c * second.x + d * to.x,
    y: a * from.y + b * first.y + c * second.y + d * to.y,
  };
}

/** The corners of a polyline that follows the path. */
export function flatten(path: Path, piecesPerCurve = 8): Point[] {
  const points = [startOf(path)];
  for (const segment of path) {
    const pieces = segment.controls ? piecesPerCurve : 1;
    for (let piece = 1; piece < pieces; piece++) points.push(pointAt(segment, piece / pieces));
    points.push(segment.to);
  }
  return points;
}

export function polyline(points: readonly Point[]): Path {
  return points.slice(1).map((to, at) => ({ from: points[at] ?? to, to }));
}

function polylineLength(points: readonly Point[]): number {
  return points.reduce(
    (sum, point, at) => sum + distance(points[Math.max(0, at - 1)] ?? point, point),
    0,
  );
}

export const lengthOf = (path: Path): number => polylineLength(flatten(path));

/** Points at equal distances along a polyline, both ends included. */
function spread(points: readonly Point[], count: number): Point[] {
  const step = polylineLength(points) / Math.max(1, count - 1);
  const samples: Point[] = [];
  let walked = 0;
  points.forEach((to, at) => {
    const from = points[Math.max(0, at - 1)] ?? to;
    const length = distance(from, to);
    while (samples.length < count && samples.length * step < walked + length) {
      samples.push(between(from, to, (samples.length * step - walked) / length));
    }
    walked += length;
  });
  while (samples.length < count) samples.push(points.at(-1) ?? { x: 0, y: 0 });
  return samples;
}

/** Points along a path, at most `gap` apart. */
export function trace(path: Path, gap: number): Point[] {
  const points = flatten(path);
  return spread(points, Math.ceil(polylineLength(points) / gap) + 1);
}

export function readStroke(stroke: string): Path {
  const path: Segment[] = [];
  let start: Point = { x: 0, y: 0 };
  let from = start;
  const tokens = stroke.match(/[MLCZ]|[\d.-]+/g) ?? [];
  let at = 0;
  const point = (): Point => ({ x: Number(tokens[at++] ?? 0), y: Number(tokens[at++] ?? 0) });
  while (at < tokens.length) {
    const command = tokens[at++];
    const controls = command === 'C' ? ([point(), point()] as const) : undefined;
    const to = command === 'Z' ? start : point();
    if (command === 'M') start = to;
    else if (controls) path.push({ from, to, controls });
    else if (command === 'L' || distance(from, to) > 0) path.push({ from, to });
    from = to;
  }
  return path.length > 0 ? path : [{ from, to: from }];
}

/** Half a unit is a tenth of the pen: too little to see, and short to write. */
const written = ({ x, y }: Point): string => `${Math.round(x * 2) / 2} ${Math.round(y * 2) / 2}`;

export function writeStroke(path: Path): string {
  const commands = path.map(({ to, controls }) =>
    controls
      ? `C${written(controls[0])} ${written(controls[1])} ${written(to)}`
      : `L${written(to)}`,
  );
  const start = written(startOf(path));
  if (start === written(endOf(path))) {
    if (commands.length > 1 && !path.at(-1)?.controls) commands.pop();
    commands.push('Z');
  }
  return `M${start}${commands.join('')}`;
}

export const strokeLength = (stroke: string): number => lengthOf(readStroke(stroke));

/** `count` points at equal distances along a stroke, from where the pen lands to where it lifts. */
export function samplePoints(stroke: string, count: number, piecesPerCurve = 16): Point[] {
  return spread(flatten(readStroke(stroke), piecesPerCurve), count);
}
