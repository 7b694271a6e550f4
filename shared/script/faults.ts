import type { Language } from '../language/language.ts';
import { spell } from '../language/sounds/spelling.ts';
import { boundsOf, isDot, readGlyph, sizeOf } from './figure.ts';
import type { Glyph } from './glyph.ts';
import { GRID, PEN_WIDTH } from './grid.ts';
import { crowding, inkOf } from './legibility.ts';
import { pageOf } from './likeness.ts';

const MAX_STROKES = 12;
export const MAX_SEGMENTS = 96;
const MAX_INK = 720;
const LEAST_SIZE = 20;

/** A blot is a drawing in which more than this share of the line merges with other ink. */
const BLOT_SHARE = 0.55;

/** Why a glyph cannot stand for this word, as a sentence; nothing if it can. */
export function faultOf(glyph: Glyph, language: Language, wordId: string): string | undefined {
  const figure = readGlyph(glyph);
  if (figure.every(isDot)) return 'The drawing has no lines.';
  if (figure.length > MAX_STROKES) {
    return `The drawing has ${figure.length} strokes, and a glyph may have ${MAX_STROKES}.`;
  }
  const ink = inkOf(figure);
  if (ink > MAX_INK || figure.filter((path) => !isDot(path)).flat().length > MAX_SEGMENTS) {
    return 'The drawing is too intricate to write with a pen.';
  }
  const bounds = boundsOf(figure);
  const { left, top, width, height } = bounds;
  if (!(Math.min(left, top, GRID - left - width, GRID - top - height) >= PEN_WIDTH / 2)) {
    return 'The drawing runs off the grid.';
  }
  if (sizeOf(bounds) < LEAST_SIZE) return 'The drawing is too small to read.';
  if (crowding(figure) > ink * BLOT_SHARE)
    return 'The lines of the drawing run together into a blot.';
  const twin = pageOf(language.words).twinOf(glyph, wordId);
  return twin && `The drawing looks like the glyph of ${spell(twin.form)}, “${twin.glosses[0]}”.`;
}
