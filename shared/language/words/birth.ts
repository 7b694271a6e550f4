import type { Glyph } from '../../script/glyph.ts';
import { spell } from '../sounds/spelling.ts';
import type { Word } from '../word.ts';

const FIRST_CODE_POINT = 0xf1a00;
const PLANE_15_END = 0xffffe;
const PLANE_16_START = 0x100000;

/** How many words the two private-use planes have room for. */
export const MAX_COINED = PLANE_15_END - FIRST_CODE_POINT + 0xfffe;

/** The id and code point of the word that follows `coined` others. */
export function identityAfter(coined: number): Pick<Word, 'id' | 'codePoint'> {
  const point = FIRST_CODE_POINT + coined;
  return {
    id: `w${coined + 1}`,
    codePoint: point < PLANE_15_END ? point : point - PLANE_15_END + PLANE_16_START,
  };
}

export function bornWord(
  word: Omit<Word, 'lineage' | 'glyph'>,
  glyph: Glyph,
  generation: number,
  cause: string,
): Word {
  const stage = { generation, spelling: spell(word.form), gloss: word.glosses[0], glyph, cause };
  return { ...word, glyph, lineage: [stage] };
}
