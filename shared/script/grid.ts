/** Every glyph is drawn on a square of this side. */
export const GRID = 100;

/** The width of the round pen, in grid units. */
export const PEN_WIDTH = 6;
