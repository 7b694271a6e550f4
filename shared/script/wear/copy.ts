import {
  FIELD,
  boundsOf,
  dot,
  fitted,
  mapFigure,
  readGlyph,
  settled,
  writeGlyph,
} from '../figure.ts';
import type { Figure } from '../figure.ts';
import { polyline, writeStroke } from '../geometry.ts';
import type { Glyph } from '../glyph.ts';
import { GRID } from '../grid.ts';
import { crowding } from '../legibility.ts';
import type { Habit, Hand, Principle } from '../script.ts';
import { joined, opened, simplified } from './economy.ts';
import { dashed, hooked, looped, ringed, serifed } from './finish.ts';
import { angular, bowed, rounded, warped } from './line.ts';
import { atHeadline, hung, staved } from './spine.ts';

type Wear = (figure: Figure) => Figure;

/** How much crowded line one kind of wear may add to a glyph. */
const TOLERANCE = 20;

/** How far a stroke moves to the right for each unit it rises. */
export const SLOPES: Partial<Record<Principle, number>> = { slanted: 0.22, backhand: -0.17 };

export const sheared = (figure: Figure, slope: number): Figure =>
  mapFigure(figure, ({ x, y }) => ({ x: x + (50 - y) * slope, y }));

const scaled = (figure: Figure, wide: number, high: number): Figure =>
  mapFigure(figure, ({ x, y }) => ({ x: 50 + (x - 50) * wide, y: 50 + (y - 50) * high }));

/** The first of these kinds of wear that leaves a glyph legible, or none of them. */
function legibly(...choices: Wear[]): Wear {
  return (figure) => {
    let limit: number | undefined;
    for (const wear of choices) {
      const worn = wear(figure);
      if (worn === figure) break;
      limit ??= crowding(figure) + TOLERANCE;
      if (crowding(worn) <= limit) return worn;
    }
    return figure;
  };
}

function underlined(figure: Figure): Figure {
  const raised = fitted(figure, { ...FIELD, height: 66 }, 1.2, 1);
  const { left, top, width, height } = boundsOf(raised);
  const [inset, y] = [Math.min(4, width / 2 - 20), top + height + 14];
  return [
    ...raised,
    polyline([
      { x: left + inset, y },
      { x: left + width - inset, y },
    ]),
  ];
}

function crowned(figure: Figure): Figure {
  const lowered = fitted(figure, { ...FIELD, height: 64 }, 1.2, 1);
  return [...lowered, dot({ x: 50, y: boundsOf(lowered).top - 15 })];
}

const bent = (bend: Parameters<typeof warped>[1]): Wear =>
  legibly((figure) => warped(figure, bend));

/** In the order in which they apply: shortcuts, then shape, then ornament, and the slope last. */
const WEAR: Record<Habit, Wear> & Partial<Record<Principle, Wear>> = {
  pruned: simplified,
  linked: legibly(joined),
  simplified,
  joined: legibly(joined),

  mirrored: (figure) => mapFigure(figure, ({ x, y }) => ({ x: GRID - x, y })),
  turned: (figure) => mapFigure(figure, ({ x, y }) => ({ x: y, y: GRID - x })),
  inverted: (figure) => mapFigure(figure, ({ x, y }) => ({ x, y: GRID - y })),
  raised: bent(({ x, y }) => ({ x, y: y - 0.26 * (1 - y * y) })),
  lowered: bent(({ x, y }) => ({ x, y: y + 0.26 * (1 - y * y) })),
  waisted: bent(({ x, y }) => ({ x: x * (0.76 + 0.24 * y * y), y })),
  flared: bent(({ x, y }) => ({ x: x * (0.85 - 0.17 * y), y })),
  underlined: legibly(underlined),
  crowned: legibly(crowned),

  rounded,
  angular,
  tall: legibly(
    (figure) => scaled(figure, 0.7, 1),
    (figure) => scaled(figure, 0.85, 1),
  ),
  broad: legibly(
    (figure) => scaled(figure, 1, 0.7),
    (figure) => scaled(figure, 1, 0.85),
  ),
  tapered: legibly((figure) =>
    mapFigure(figure, ({ x, y }) => ({ x: 50 + (x - 50) * (0.58 + y / 215), y })),
  ),
  bowed,
  hung,
  staved,

  serifed,
  hooked,
  looped,
  unclosed: opened,
  open: opened,
  slanted: (figure) => sheared(figure, SLOPES.slanted ?? 0),
  backhand: (figure) => sheared(figure, SLOPES.backhand ?? 0),
  dashed,
  ringed,
};
const ORDER = Object.keys(WEAR) as (Habit | Principle)[];

function worn(exemplar: Glyph, steps: readonly (Habit | Principle)[]): Glyph {
  const figure = steps.reduce(
    (before, step) => WEAR[step]?.(before) ?? before,
    readGlyph(exemplar),
  );
  // Centring alone is no wear, and must not pass for an example of any.
  const untouched = figure.every((path, at) => writeStroke(path) === exemplar[at]);
  if (untouched && figure.length === exemplar.length) return exemplar;
  return writeGlyph(steps.includes('hung') ? atHeadline(settled(figure)) : settled(figure));
}

/** A generation tries the same few copies several times: as a proposal, as a draft and for good. */
const REMEMBERED = 600;
const copies = new Map<string, Glyph>();

/** An exemplar as it comes out under these habits and in this hand. */
export function copyOf(exemplar: Glyph, habits: readonly Habit[], hand: Hand): Glyph {
  const wanted = new Set([...habits, ...hand]);
  const steps = ORDER.filter((step) => wanted.has(step));
  if (steps.length === 0) return exemplar;
  const key = steps.join() + exemplar.join();
  const copy = copies.get(key) ?? worn(exemplar, steps);
  copies.set(key, copy);
  if (copies.size > REMEMBERED) copies.delete(copies.keys().next().value ?? key);
  return copy;
}
