import type { Word } from '../language/word.ts';
import type { Glyph } from './glyph.ts';
import type { Ductus } from './script.ts';

const UNWORN: Ductus = { habits: [], hand: [] };

export const ductusOf = (word: Word): Ductus => word.ductus ?? UNWORN;

export const firstGlyphOf = (word: Word): Glyph => word.lineage[0].glyph ?? word.glyph;

/** The careful form that every copy of a word's glyph is made from. */
export const exemplarOf = (word: Word): Glyph => word.ductus?.exemplar ?? firstGlyphOf(word);
