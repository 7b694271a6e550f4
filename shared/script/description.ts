import { listOf } from '../language/prose.ts';
import { boundsOf, centreOf, isDot, middleOf, readGlyph } from './figure.ts';
import { distance, endOf, isClosed, lengthOf, startOf } from './geometry.ts';
import type { Path } from './geometry.ts';
import type { Glyph } from './glyph.ts';
import { arrival, departure, turnBetween } from './wear/cutting.ts';

const POLYGONS = new Map([
  [3, 'triangle'],
  [4, 'four-sided frame'],
  [5, 'five-sided frame'],
  [6, 'hexagon'],
  [8, 'octagon'],
]);
const MOST_KINDS = 3;

const NUMBERS = 'no one two three four five six seven eight nine ten eleven twelve'.split(' ');
const inWords = (count: number): string => NUMBERS[count] ?? String(count);

function cornersOf(path: Path): number {
  return path.filter((segment, at) => {
    const next = path[at + 1] ?? (isClosed(path) ? path[0] : undefined);
    return next && Math.abs(turnBetween(arrival(segment), departure(next))) > 0.5;
  }).length;
}

function closedShape(path: Path): string {
  const { width, height } = boundsOf([path]);
  if (path.every(({ controls }) => !controls)) return POLYGONS.get(cornersOf(path)) ?? 'frame';
  if (cornersOf(path) > 0 || path.length > 4) return 'loop';
  return Math.abs(Math.log(width / height)) < 0.2 ? 'ring' : 'oval';
}

function shapeOf(path: Path): string {
  if (isDot(path)) return 'dot';
  if (isClosed(path)) return closedShape(path);
  const [from, to, length] = [startOf(path), endOf(path), lengthOf(path)];
  const directness = distance(from, to) / length;
  if (length < 24) return 'short stroke';
  if (directness > 0.96) {
    const steepness = Math.abs(to.y - from.y) / distance(from, to);
    if (steepness > 0.93) return 'upright';
    return steepness < 0.3 ? 'bar' : 'diagonal';
  }
  if (path.every(({ controls }) => !controls)) return cornersOf(path) === 1 ? 'angle' : 'bent line';
  return directness > 0.45 ? 'curve' : 'winding line';
}

/** Where a stroke lies in its glyph, or '' when it is in the middle. */
function placeOf(path: Path, glyph: readonly Path[]): string {
  const [middle, whole] = [middleOf(path), boundsOf(glyph)];
  const [right, down] = [middle.x - centreOf(whole).x, middle.y - centreOf(whole).y];
  const near = (offset: number, span: number): boolean =>
    Math.abs(offset) < Math.max(8, span * 0.2);
  if (near(right, whole.width) && near(down, whole.height)) return '';
  if (Math.abs(down) >= Math.abs(right)) return down < 0 ? ' above' : ' below';
  return right < 0 ? ' on the left' : ' on the right';
}

/** A noun phrase for what is drawn: "a ring and three short strokes above". */
export function describeGlyph(glyph: Glyph): string {
  const figure = readGlyph(glyph);
  const kinds = new Map<string, string[]>();
  for (const path of figure.toSorted((a, b) => lengthOf(b) - lengthOf(a))) {
    kinds.set(shapeOf(path), [...(kinds.get(shapeOf(path)) ?? []), placeOf(path, figure)]);
  }
  const shown = [...kinds].slice(0, kinds.size > MOST_KINDS ? MOST_KINDS - 1 : MOST_KINDS);
  const phrases = shown.map(([shape, places]) => {
    const place = new Set(places).size === 1 ? (places[0] ?? '') : '';
    if (places.length > 1) return `${inWords(places.length)} ${shape}s${place}`;
    return `${/^[aeiou]/.test(shape) ? 'an' : 'a'} ${shape}${place}`;
  });
  const rest = figure.length - shown.flatMap(([, places]) => places).length;
  return listOf(rest > 0 ? [...phrases, `${inWords(rest)} lesser marks`] : phrases);
}
