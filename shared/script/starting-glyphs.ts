import drawings from '../../assets/glyphs/sitelen-pona.json' with { type: 'json' };
import { writeGlyph } from './figure.ts';
import type { Glyph } from './glyph.ts';
import { readSource } from './stroke-source.ts';

const STROKES = new Map<string, readonly string[]>(Object.entries(drawings));

/** The sitelen pona glyph of one of Toki Pona's 120 words. */
export function startingGlyph(spelling: string): Glyph {
  const strokes = STROKES.get(spelling);
  if (!strokes) throw new RangeError(`Sitelen pona has no glyph for "${spelling}".`);
  return writeGlyph(readSource(strokes));
}
