import type { Language } from '../../../shared/language/language.ts';
import { spell } from '../../../shared/language/sounds/spelling.ts';
import { readGlyph } from '../../../shared/script/figure.ts';
import { alphabet } from './alphabet.ts';
import { EM, type Outline, outlineOf, UNITS_PER_GRID } from './outline.ts';

/** One shape of the font. */
export interface Sort {
  /** Plain ASCII, or Chromium refuses the font. */
  name: string;
  codePoints: readonly number[];
  width: number;
  outline: Outline;
}

/** All that the two formats have in common. */
export interface Typeface {
  /** Names the generation, so that several can be installed side by side. */
  family: string;
  description: string;
  missing: Sort;
  sorts: readonly Sort[];
  /** The code point that each spelling turns into. */
  spellings: ReadonlyMap<string, number>;
}

const SPACE: Sort = { name: 'space', codePoints: [0x20, 0xa0], width: 0.3 * EM, outline: [] };

/** Such as F1900. */
export const hexOf = (codePoint: number): string =>
  codePoint.toString(16).toUpperCase().padStart(4, '0');

export const familyOf = ({ generation }: Language): string => `Toki Ante ${generation}`;

export const codePointOf = (character: string): number => character.codePointAt(0) ?? 0;

function sortOf(codePoints: number[], width: number, outline: Outline): Sort {
  return { name: `u${hexOf(codePoints[0] ?? 0)}`, codePoints, width, outline };
}

export function typefaceOf(language: Language): Typeface {
  const letters = alphabet().map(({ characters, figure, width }) =>
    sortOf(characters.map(codePointOf), Math.round(width * UNITS_PER_GRID), outlineOf(figure)),
  );
  const words = language.words.map(({ codePoint, glyph }) =>
    sortOf([codePoint], EM, outlineOf(readGlyph(glyph))),
  );
  const box = outlineOf(readGlyph(['M10 24L10 80L40 80L40 24Z']));
  return {
    family: familyOf(language),
    description: `The script of Toki Ante at generation ${language.generation}. Type a word to write its glyph.`,
    missing: { name: '.notdef', codePoints: [], width: EM / 2, outline: box },
    sorts: [SPACE, ...letters, ...words],
    // Of two words that are spelt alike, the older is the one typed.
    spellings: new Map(
      language.words.toReversed().map(({ form, codePoint }) => [spell(form), codePoint]),
    ),
  };
}
