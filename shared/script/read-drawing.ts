import type { Language } from '../language/language.ts';
import { UnreadableDrawing, readMarkup } from './drawing/markup.ts';
import { marksOf } from './drawing/shapes.ts';
import type { Mark } from './drawing/shapes.ts';
import { MAX_SEGMENTS, faultOf } from './faults.ts';
import { FIELD, boundsOf, centreOf, dot, mapPath, middleOf, sizeOf, writeGlyph } from './figure.ts';
import type { Box, Figure } from './figure.ts';
import { flatten, isClosed, polyline, startOf } from './geometry.ts';
import type { Path } from './geometry.ts';
import type { Glyph } from './glyph.ts';
import { GRID, PEN_WIDTH } from './grid.ts';

/** A loop narrower than this has no hole once the pen has been round it. */
const SMALLEST_LOOP = PEN_WIDTH * 1.6;
const LARGEST_FILLED_DOT = 18;

/** A filled shape is read as its outline, unless such shapes cover this much of the drawing. */
const BLOT_SHARE = 0.65;

/** A model that was shown path data may answer with nothing else. */
const BARE_PATH = /^\s*m\s*[-+.\d][^<>"]*$/i;

function areaOf(path: Path): number {
  const outline = polyline([...flatten(path), startOf(path)]);
  return (
    Math.abs(outline.reduce((sum, { from, to }) => sum + from.x * to.y - to.x * from.y, 0)) / 2
  );
}

/** A drawing on our own grid may be as small as the script's own glyphs. Any other fills the field. */
function sizeOnGrid(bounds: Box, page: Box): number {
  const ours = page.width === GRID && page.height === GRID;
  const fits = sizeOf(bounds) >= FIELD.width * 0.7 && sizeOf(bounds) <= GRID;
  return ours && fits ? Math.min(sizeOf(bounds), FIELD.width + PEN_WIDTH) : FIELD.width;
}

function toFigure(marks: readonly Mark[], page: Box): Figure {
  const paths = marks.map(({ path }) => path);
  if (paths.flat().length > MAX_SEGMENTS * 4) {
    throw new UnreadableDrawing('The drawing is too intricate to write with a pen.');
  }
  const bounds = boundsOf(paths);
  const scale = sizeOnGrid(bounds, page) / sizeOf(bounds);
  if (paths.length === 0 || sizeOf(bounds) === 0)
    throw new UnreadableDrawing('The drawing has no lines.');
  if (!(scale > 1e-9 && scale < 1e9))
    throw new UnreadableDrawing('The drawing has numbers that are out of range.');
  const centre = centreOf(bounds);
  const solid = marks.reduce((sum, { path, filled }) => sum + (filled ? areaOf(path) : 0), 0);
  if (solid > BLOT_SHARE * sizeOf(bounds) ** 2)
    throw new UnreadableDrawing('The drawing is a blot of solid ink. Draw with lines and no fill.');
  return marks.map(({ path, filled }) => {
    const placed = mapPath(path, ({ x, y }) => ({
      x: GRID / 2 + (x - centre.x) * scale,
      y: GRID / 2 + (y - centre.y) * scale,
    }));
    const loop = filled ? LARGEST_FILLED_DOT : SMALLEST_LOOP;
    const speck = sizeOf(boundsOf([placed])) < (isClosed(placed) ? loop : 2);
    return speck ? dot(middleOf(placed)) : placed;
  });
}

/**
 * Reads a model's SVG as a glyph for this word. Only numbers are taken from it, so none of its markup
 * can reach a page or a file, and a refusal quotes none of it.
 */
export function readDrawing(
  svg: string,
  language: Language,
  wordId: string,
): { glyph: Glyph } | { refusal: string } {
  try {
    const { marks, page } = marksOf(readMarkup(BARE_PATH.test(svg) ? `<path d="${svg}"/>` : svg));
    const glyph = [...new Set(writeGlyph(toFigure(marks, page)))];
    const refusal = faultOf(glyph, language, wordId);
    return refusal ? { refusal } : { glyph };
  } catch (error) {
    if (error instanceof UnreadableDrawing) return { refusal: error.message };
    throw error;
  }
}
