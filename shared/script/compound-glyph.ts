import { FIELD, boundsOf, fitted, isDot, settled, sizeOf } from './figure.ts';
import type { Box, Figure } from './figure.ts';
import { lengthOf, trace } from './geometry.ts';
import type { Point } from './geometry.ts';
import { crowding, inkOf } from './legibility.ts';

/** The paper between the middles of two parts' strokes. */
const GAP = 11;
const MAX_PART_STROKES = 5;
const MAX_PART_CROWDING = 30;
const SMALLEST_STROKE = 7;
const SMALLEST_NEST = 36;

/** A nest reads as one sign where a stack reads as two, which is worth a smaller part. */
const NESTING_MERIT = 1.25;

/** A part set in its place, and how well it bore it: 1 if it lost nothing. */
interface Setting {
  figure: Figure;
  merit: number;
}

/** Drops the slightest strokes. Strokes of one length go together, so that rays stay symmetrical. */
function pruned(figure: Figure): Figure {
  const least = Math.min(...figure.map(lengthOf));
  const kept = figure.filter((path) => lengthOf(path) > least * 1.25 + 1);
  return kept.length > 0 ? kept : figure.slice(0, Math.max(1, figure.length - 1));
}

function isClear(figure: Figure, box: Box): boolean {
  return (
    figure.length <= MAX_PART_STROKES &&
    inkOf(figure) <= (box.width * box.height) / 9 &&
    figure.every((path) => isDot(path) || sizeOf(boundsOf([path])) >= SMALLEST_STROKE) &&
    crowding(figure) <= MAX_PART_CROWDING
  );
}

/** The pen does not shrink with a part, so the part gives up strokes until it is clear. */
function setIn(part: Figure, box: Box): Setting {
  const place = (figure: Figure): Figure => fitted(figure, box, 1.45, 0.9);
  let kept = part;
  let clear = isClear(place(kept), box);
  while (!clear && kept.length > 1) {
    kept = pruned(kept);
    clear = isClear(place(kept), box);
  }
  const figure = place(kept);
  const scale = inkOf(figure) / inkOf(kept);
  const whole = (inkOf(kept) / inkOf(part) + kept.length / part.length) / 2;
  return { figure, merit: whole * Math.sqrt(scale) * (clear ? 1 : 0.3) };
}

/** Shares the field between two parts by how much of it each wants. */
function share(first: number, second: number): [number, number] {
  const room = FIELD.width - GAP;
  const [a, b] = [first + 25, second + 25];
  const size = Math.min((room * a) / (a + b), Math.max(12, first));
  return [size, Math.min(room - size, Math.max(12, second))];
}

function stacked(head: Figure, modifier: Figure): Setting[] {
  const [upper, lower] = share(boundsOf(modifier).height * 0.9, boundsOf(head).height);
  return [
    setIn(modifier, { ...FIELD, height: upper }),
    setIn(head, { ...FIELD, top: FIELD.top + upper + GAP, height: lower }),
  ];
}

function sideBySide(head: Figure, modifier: Figure): Setting[] {
  const [left, right] = share(boundsOf(head).width, boundsOf(modifier).width);
  return [
    setIn(head, { ...FIELD, width: left }),
    setIn(modifier, { ...FIELD, left: FIELD.left + left + GAP, width: right }),
  ];
}

/** The largest empty square on a figure's middle line that has ink on both sides. */
function hollowOf(figure: Figure): Box | undefined {
  const points = figure.flatMap((path) => trace(path, 5));
  const clearance = (centre: Point): number =>
    Math.min(...points.map(({ x, y }) => Math.max(Math.abs(x - centre.x), Math.abs(y - centre.y))));
  const hollows = [50, 46, 54, 42, 58, 62].flatMap((y) => {
    const level = points.filter((point) => Math.abs(point.y - y) < 5);
    if (!level.some(({ x }) => x < 50) || !level.some(({ x }) => x > 50)) return [];
    const half = Math.min(clearance({ x: 50, y }) - 9, 25, 90 - y, y - 10);
    return [{ left: 50 - half, top: y - half, width: 2 * half, height: 2 * half }];
  });
  return hollows.filter(({ width }) => width >= SMALLEST_NEST).sort((a, b) => b.width - a.width)[0];
}

function nested(head: Figure, modifier: Figure): Setting[] {
  const frame = fitted(head, FIELD, 1.25);
  const hollow = frame.length <= 3 ? hollowOf(frame) : undefined;
  return hollow ? [{ figure: frame, merit: NESTING_MERIT }, setIn(modifier, hollow)] : [];
}

/** The head above, and two modifiers side by side below it. */
function piled(head: Figure, second: Figure, third: Figure): Setting[] {
  const side = (FIELD.width - GAP) / 2;
  const below = { top: FIELD.top + side + GAP, width: side, height: side };
  return [
    setIn(head, { ...FIELD, height: side }),
    setIn(second, { ...below, left: FIELD.left }),
    setIn(third, { ...below, left: FIELD.left + side + GAP }),
  ];
}

const joinedUp = (layout: readonly Setting[]): Figure =>
  settled(layout.flatMap(({ figure }) => figure));

const meritOf = (layout: readonly Setting[]): number =>
  layout.reduce((product, { merit }) => product * merit, 1);

/** The ways to write parts as one glyph, those that keep most of each part first. The head is first. */
export function* compoundFigures(head: Figure, modifiers: readonly Figure[]): Generator<Figure> {
  const [second, third] = modifiers;
  if (second && third) yield joinedUp(piled(head, second, third));
  for (const modifier of modifiers) {
    const pairs: [Figure, Figure][] = [
      [head, modifier],
      [modifier, head],
    ];
    for (const pair of pairs) {
      const layouts = [nested(...pair), stacked(...pair), sideBySide(...pair)];
      yield* layouts
        .filter((layout) => layout.length > 0)
        .sort((a, b) => meritOf(b) - meritOf(a))
        .map(joinedUp);
    }
  }
}
