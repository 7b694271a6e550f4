import { z } from 'zod';

/** One movement of the pen: SVG path data with one `M`, then absolute `L`, `C` and `Z` only. */
const strokeSchema = z.string().regex(/^M[\d .LCZ-]+$/);

/** Pen strokes in writing order. A dot is a very small closed stroke. */
export const glyphSchema = z.array(strokeSchema).min(1).readonly();
export type Glyph = z.infer<typeof glyphSchema>;
