import type { Word } from '../language/word.ts';
import type { Glyph } from './glyph.ts';

/** The careful form that every copy of a word's glyph is made from. */
export const exemplarOf = (word: Word): Glyph =>
  word.ductus?.exemplar ?? word.lineage[0].glyph ?? word.glyph;
