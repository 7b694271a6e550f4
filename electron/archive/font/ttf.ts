import { parse } from 'opentype.js/dist/opentype.mjs';
import svg2ttf from 'svg2ttf';
import { ligaturesOf } from './ligatures.ts';
import { carrierOf } from './otf.ts';
import { ASCENT, DESCENT, EM } from './outline.ts';
import { readTables, writeTables } from './tables.ts';
import type { Sort, Typeface } from './typeface.ts';

/** TrueType wants outer contours clockwise. */
function shapeOf({ width, outline }: Sort): string {
  const contours = outline.map((contour) => contour.toReversed().map(({ x, y }) => `${x} ${y}`));
  return `horiz-adv-x="${width}" d="${contours.map((points) => `M${points.join('L')}Z`).join('')}"`;
}

/** svg2ttf folds glyphs of one shape into one, which gives a sort all its code points. */
function svgFontOf({ family, missing, sorts }: Typeface): string {
  const glyphs = sorts.flatMap((sort) =>
    sort.codePoints.map(
      (point) => `<glyph glyph-name="${sort.name}" unicode="&#${point};" ${shapeOf(sort)}/>`,
    ),
  );
  return `<svg xmlns="http://www.w3.org/2000/svg"><font id="${family}" horiz-adv-x="${EM}">
    <font-face font-family="${family}" font-weight="400" units-per-em="${EM}" ascent="${ASCENT}" descent="${DESCENT}"/>
    <glyph glyph-name="${missing.name}" ${shapeOf(missing)}/>${glyphs.join('')}</font></svg>`;
}

/** A font with TrueType outlines. svg2ttf has no rules of context, so opentype.js lends its GSUB. */
export function writeTtf(typeface: Typeface): Uint8Array {
  const { description } = typeface;
  const { buffer } = svg2ttf(svgFontOf(typeface), { description, url: ' ', ts: 0 });
  const font = parse(new Uint8Array(buffer).buffer);
  const ligatures = ligaturesOf(typeface, (codePoint) =>
    font.charToGlyphIndex(String.fromCodePoint(codePoint)),
  );
  const lent = [...readTables(carrierOf(typeface, ligatures))].filter(([tag]) => tag === 'GSUB');
  return writeTables(new Map([...readTables(buffer), ...lent]));
}
