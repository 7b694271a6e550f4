import type { Glyph } from './glyph.ts';
import { GRID, PEN_WIDTH } from './grid.ts';

/** A standalone picture in the colour of the text around it, with one path for each stroke. */
export function glyphToSvg(glyph: Glyph): string {
  const pen = `stroke-width="${PEN_WIDTH}" stroke-linecap="round" stroke-linejoin="round"`;
  const paths = glyph.map((stroke) => `<path d="${stroke}"/>`).join('');
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${GRID} ${GRID}" fill="none" stroke="currentColor" ${pen}>${paths}</svg>`;
}
