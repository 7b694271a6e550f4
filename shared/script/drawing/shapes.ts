import {
  applyToPoint,
  compose,
  fromDefinition,
  fromTransformAttribute,
  identity,
  translate,
} from 'transformation-matrix';
import type { Matrix } from 'transformation-matrix';
import { boundsOf, mapPath, ring } from '../figure.ts';
import type { Box } from '../figure.ts';
import type { Path } from '../geometry.ts';
import { GRID } from '../grid.ts';
import { readPathData } from '../path-data.ts';
import { MAX_DEPTH, MAX_ELEMENTS, UnreadableDrawing } from './markup.ts';
import type { Element } from './markup.ts';

/** One line of a drawing, in the coordinates of its page. */
export interface Mark {
  path: Path;
  /** Whether the drawing asked for it to be filled with ink. */
  filled: boolean;
}

/** What an element takes from those around it. */
interface Surroundings {
  matrix: Matrix;
  fill: string;
  stroke: string;
  depth: number;
}

const NEVER_DRAWN = new Set([
  'defs',
  'symbol',
  'clippath',
  'mask',
  'marker',
  'pattern',
  'metadata',
  'foreignobject',
  'script',
  'style',
  'think',
]);
const NO_PAINT = new Set(['', 'none', 'transparent']);
const PAPER = /^(?:white|#f{3}|#f{6})$/i;

const numbersIn = (text = ''): number[] =>
  (text.match(/[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi) ?? []).map(Number);

function pageOf({ attributes }: Element, outer: Box): Box {
  const [left = 0, top = 0, width = 0, height = 0] = numbersIn(attributes.get('viewbox'));
  if (width > 0 && height > 0) return { left, top, width, height };
  const side = (name: 'width' | 'height'): number =>
    lengthIn(attributes.get(name), outer[name]) || outer[name];
  return { left: 0, top: 0, width: side('width'), height: side('height') };
}

function lengthIn(text: string | undefined, whole: number): number {
  const [value = 0] = numbersIn(text);
  return text?.includes('%') ? (value * whole) / 100 : value;
}

function rectangle({ left, top, width, height }: Box, rx: number, ry: number): string {
  const [x, y] = [Math.min(rx || ry, width / 2), Math.min(ry || rx, height / 2)];
  if (x <= 0 || y <= 0) return `M${left} ${top}v${height}h${width}v${-height}z`;
  const corner = (right: number, down: number): string =>
    `a${x} ${y} 0 0 0 ${right * x} ${down * y}`;
  const [wide, high] = [width - 2 * x, height - 2 * y];
  return `M${left} ${top + y}v${high}${corner(1, 1)}h${wide}${corner(1, -1)}v${-high}${corner(-1, -1)}h${-wide}${corner(-1, 1)}z`;
}

function outlineOf({ name, attributes }: Element, page: Box): Path[] {
  const x = (key: string): number => lengthIn(attributes.get(key), page.width);
  const y = (key: string): number => lengthIn(attributes.get(key), page.height);
  if (name === 'path') return readPathData(attributes.get('d') ?? '');
  if (name === 'line') return readPathData(`M${x('x1')} ${y('y1')}L${x('x2')} ${y('y2')}`);
  if (name === 'polyline' || name === 'polygon') {
    const numbers = numbersIn(attributes.get('points'));
    const pairs = numbers.slice(0, numbers.length - (numbers.length % 2));
    return pairs.length < 4
      ? []
      : readPathData(`M${pairs.join(' ')}${name === 'polygon' ? 'Z' : ''}`);
  }
  if (name === 'circle' || name === 'ellipse') {
    const radiusX = x('r') || x('rx') || y('ry');
    return radiusX > 0 ? [ring({ x: x('cx'), y: y('cy') }, radiusX, y('ry') || radiusX)] : [];
  }
  const box = { left: x('x'), top: y('y'), width: x('width'), height: y('height') };
  const drawn = name === 'rect' && box.width > 0 && box.height > 0;
  return drawn ? readPathData(rectangle(box, x('rx'), y('ry'))) : [];
}

function transformOf({ attributes }: Element): Matrix {
  const text = (attributes.get('transform') ?? '').replace(/(?<=\d)(deg|px)/g, '').trim();
  return NO_PAINT.has(text) ? identity() : compose(fromDefinition(fromTransformAttribute(text)));
}

/** A rectangle that fills the page is its paper, unless it is drawn with a line and no fill. */
function isBackground(paths: readonly Path[], page: Box, { fill, stroke }: Surroundings): boolean {
  const { width, height } = boundsOf(paths);
  const covers = width >= page.width * 0.98 && height >= page.height * 0.98;
  return covers && (NO_PAINT.has(stroke) || !NO_PAINT.has(fill));
}

const everyElement = (element: Element): Element[] => [
  element,
  ...element.children.flatMap(everyElement),
];

/** Every line that a drawing draws, in order, and the page it is drawn on. */
export function marksOf(root: Element): { marks: Mark[]; page: Box } {
  const elements = everyElement(root);
  const grid = { left: 0, top: 0, width: GRID, height: GRID };
  const svg = elements.find(({ name }) => name === 'svg');
  const page = svg ? pageOf(svg, grid) : grid;
  const marks: Mark[] = [];
  let visits = 0;

  function visit(element: Element, outer: Surroundings, used = false): void {
    const { name, attributes, children } = element;
    if (++visits > MAX_ELEMENTS * 2 || outer.depth > MAX_DEPTH * 2) {
      throw new UnreadableDrawing('The drawing repeats itself too often.');
    }
    const hidden =
      attributes.get('display') === 'none' ||
      attributes.get('visibility') === 'hidden' ||
      attributes.get('opacity') === '0';
    if (hidden || (NEVER_DRAWN.has(name) && !(used && name === 'symbol'))) return;
    const around = {
      matrix: compose(outer.matrix, transformOf(element)),
      fill: attributes.get('fill') ?? outer.fill,
      stroke: attributes.get('stroke') ?? outer.stroke,
      depth: outer.depth + 1,
    };
    if (name === 'use' || (name === 'svg' && element !== svg)) {
      const shift = translate(
        lengthIn(attributes.get('x'), page.width),
        lengthIn(attributes.get('y'), page.height),
      );
      around.matrix = compose(around.matrix, shift);
    }
    if (name === 'use') {
      const id = (attributes.get('href') ?? attributes.get('xlink:href') ?? '').slice(1);
      const target = elements.find((other) => other.attributes.get('id') === id);
      if (target) visit(target, around, true);
    }
    for (const child of children) visit(child, around);

    const paths = outlineOf(element, page).map((path) =>
      mapPath(path, (point) => applyToPoint(around.matrix, point)),
    );
    if (name === 'rect' && isBackground(paths, page, around)) return;
    const filled = !NO_PAINT.has(around.fill) && !PAPER.test(around.fill);
    marks.push(...paths.map((path) => ({ path, filled })));
  }

  try {
    visit(root, { matrix: identity(), fill: '', stroke: '', depth: 0 });
  } catch (error) {
    if (error instanceof UnreadableDrawing) throw error;
    throw new UnreadableDrawing('A path or a transform in the drawing is malformed.', {
      cause: error,
    });
  }
  return { marks, page };
}
