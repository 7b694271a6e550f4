/** Every glyph is drawn on a square of this side. */
export const GRID = 100;

/** The width of the round pen, in grid units. */
export const PEN_WIDTH = 5;

/** In careful writing, the middle of the pen stays this far from the edge. */
export const MARGIN = 10;
