import { Font, Glyph, Path } from 'opentype.js/dist/opentype.mjs';
import { ligaturesOf } from './ligatures.ts';
import { ASCENT, DESCENT, EM } from './outline.ts';
import type { Sort, Typeface } from './typeface.ts';

function glyphOf({ name, codePoints, width, outline }: Sort): Glyph {
  const path = new Path();
  for (const contour of outline) {
    for (const [at, { x, y }] of contour.entries()) path[at === 0 ? 'moveTo' : 'lineTo'](x, y);
    path.close();
  }
  const [unicode, unicodes] = [codePoints[0], [...codePoints]];
  return new Glyph({ name, unicode, unicodes, advanceWidth: width, path });
}

function written(typeface: Typeface, sorts: readonly Sort[], ligatures: object): Uint8Array {
  const font = new Font({
    familyName: typeface.family,
    styleName: 'Regular',
    description: typeface.description,
    version: 'Version 1.0',
    unitsPerEm: EM,
    ascender: ASCENT,
    descender: DESCENT,
    glyphs: sorts.map(glyphOf),
  });
  Object.assign(font.tables, { gsub: ligatures });
  Object.assign(font.tables.os2 ?? {}, { usWeightClass: 400 });
  return new Uint8Array(font.toArrayBuffer());
}

/** An OpenType font with CFF outlines. */
export function writeOtf(typeface: Typeface): Uint8Array {
  const sorts = [typeface.missing, ...typeface.sorts];
  const ids = new Map(sorts.flatMap(({ codePoints }, id) => codePoints.map((each) => [each, id])));
  const ligatures = ligaturesOf(typeface, (codePoint) => ids.get(codePoint) ?? 0);
  return written(typeface, sorts, ligatures);
}

/** opentype.js writes no table by itself, so the ligatures travel in a font with one letter. */
export function carrierOf(typeface: Typeface, ligatures: object): Uint8Array {
  return written(typeface, [typeface.missing, ...typeface.sorts.slice(0, 2)], ligatures);
}
