import drawings from '../../../assets/glyphs/alphabet.json' with { type: 'json' };
import { SOUNDS } from '../../../shared/language/sounds/features.ts';
import { spellSound } from '../../../shared/language/sounds/spelling.ts';
import { boundsOf, type Figure, isDot, mapFigure } from '../../../shared/script/figure.ts';
import { readSource } from '../../../shared/script/stroke-source.ts';

const STROKES = new Map<string, readonly string[]>(Object.entries(drawings));
const SIDE_BEARING = 8;

/** What people type for a character that is hard to find on a keyboard. */
const STAND_INS: Readonly<Record<string, string>> = { ʻ: "'‘’" };

interface Letter {
  /** The letter itself, then whatever else is typed for it, such as its capital. */
  characters: string[];
  figure: Figure;
  width: number;
}

const shifted = (figure: Figure, right: number): Figure =>
  mapFigure(figure, ({ x, y }) => ({ x: x + right, y }));

function drawingOf(character: string): Figure {
  const strokes = STROKES.get(character);
  if (!strokes) throw new RangeError(`assets/glyphs/alphabet.json does not draw "${character}".`);
  return readSource(strokes);
}

function figureOf(character: string): Figure {
  const [base = character, accent] = character.normalize('NFD');
  if (accent === undefined) return drawingOf(base);
  const body = drawingOf(base).filter((path) => !isDot(path));
  const { left, width } = boundsOf(body);
  return [...body, ...shifted(drawingOf(accent), left + width / 2)];
}

/** Every letter of a spelling, and some punctuation, in the same pen as the glyphs. */
export function alphabet(): Letter[] {
  const plain = [...STROKES.keys()].filter((character) => !/\p{M}/u.test(character));
  return [...new Set([...plain, ...SOUNDS.flatMap((sound) => Array.from(spellSound(sound)))])].map(
    (letter) => {
      const figure = figureOf(letter);
      const { left, width } = boundsOf(figure);
      return {
        characters: [...new Set(letter + letter.toUpperCase() + (STAND_INS[letter] ?? ''))],
        figure: shifted(figure, SIDE_BEARING - left),
        width: width + 2 * SIDE_BEARING,
      };
    },
  );
}
