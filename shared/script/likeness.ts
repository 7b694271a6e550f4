import { memo } from '../language/memo.ts';
import type { Word } from '../language/word.ts';
import { exemplarOf } from './exemplar.ts';
import { FIELD, fitted, isDot, middleOf, readGlyph } from './figure.ts';
import { distance, flatten } from './geometry.ts';
import type { Glyph } from './glyph.ts';
import { GRID } from './grid.ts';

/** One row of cells fits one 32-bit number. */
const CELLS = 32;
const CELL = GRID / CELLS;

/** A smaller copy is the same sign, up to a point: beyond it, size means something, as in `lili`. */
const MAX_ENLARGEMENT = 1.7;

/** So is a copy that is a little squashed. */
const MAX_STRETCH = 1.25;

/** Two glyphs are twins when less than this share of their ink tells them apart. */
export const TWIN_SHARE = 0.08;

/** But never fewer cells than a dot has, and one clear stroke is enough however busy the rest. */
const TELLING_CELLS = { least: 8, most: 11 };

interface Signature {
  /** For each row, the cells that the pen passes through, then those more than a cell from any. */
  rows: Int32Array;
  cells: number;
}

/** Rows from all over the glyph come first, so that most pairs are told apart after a few. */
const ROW_ORDER = [
  15, 21, 9, 25, 18, 12, 6, 23, 28, 16, 10, 19, 13, 26, 7, 22, 17, 11, 24, 14, 20, 8, 27, 5, 4, 3,
  29, 2, 30, 1, 31, 0,
];

function bitsIn(row: number): number {
  const pairs = row - ((row >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function rasterise(glyph: Glyph): Int32Array {
  const ink = new Int32Array(CELLS);
  const mark = (x: number, y: number): void => {
    const row = Math.floor(y / CELL);
    ink[row] = (ink[row] ?? 0) | (1 << Math.floor(x / CELL));
  };
  for (const path of fitted(readGlyph(glyph), FIELD, MAX_STRETCH, MAX_ENLARGEMENT)) {
    if (isDot(path)) {
      // A dot catches the eye more than its length would say.
      const { x, y } = middleOf(path);
      for (const right of [-CELL, 0, CELL]) {
        for (const down of [-CELL, 0, CELL]) mark(x + right, y + down);
      }
      continue;
    }
    flatten(path).reduce((from, to) => {
      const steps = Math.ceil(distance(from, to) / CELL) || 1;
      for (let step = 0; step <= steps; step++) {
        mark(from.x + ((to.x - from.x) * step) / steps, from.y + ((to.y - from.y) * step) / steps);
      }
      return to;
    });
  }
  return ink;
}

const signatureOf = memo((glyph: Glyph): Signature => {
  const ink = rasterise(glyph);
  const rows: number[] = [];
  for (const at of ROW_ORDER) {
    const band = (ink[at] ?? 0) | (ink[at - 1] ?? 0) | (ink[at + 1] ?? 0);
    rows.push(ink[at] ?? 0, ~(band | (band << 1) | (band >>> 1)));
  }
  return { rows: Int32Array.from(rows), cells: ink.reduce((sum, row) => sum + bitsIn(row), 0) };
});

const inkOfBoth = (a: Signature, b: Signature): number =>
  Math.max(a.cells + b.cells, TELLING_CELLS.least / TWIN_SHARE);

/** The cells of each glyph that lie away from the other's ink, counted no further than `limit`. */
function tellingCells(a: Signature, b: Signature, limit: number): number {
  const ours = a.rows;
  const theirs = b.rows;
  let telling = 0;
  for (let at = 0; at < 2 * CELLS && telling < limit; at += 2) {
    telling += bitsIn(
      ((ours[at] ?? 0) & (theirs[at + 1] ?? 0)) | ((theirs[at] ?? 0) & (ours[at + 1] ?? 0)),
    );
  }
  return telling;
}

/** The share of two glyphs' ink that lies away from the other's: from 0 to 1. */
export function difference(first: Glyph, second: Glyph): number {
  const [a, b] = [signatureOf(first), signatureOf(second)];
  return tellingCells(a, b, Infinity) / inkOfBoth(a, b);
}

/** The glyphs and exemplars of a lexicon, held ready for comparison. */
export class Page {
  readonly words: Word[];
  readonly #glyphs: Signature[];
  #exemplars: Signature[] | undefined;

  constructor(words: readonly Word[]) {
    this.words = [...words];
    this.#glyphs = words.map(({ glyph }) => signatureOf(glyph));
  }

  replace(before: Word, after: Word): void {
    const at = this.words.indexOf(before);
    this.words[at] = after;
    this.#glyphs[at] = signatureOf(after.glyph);
    if (this.#exemplars) this.#exemplars[at] = signatureOf(exemplarOf(after));
  }

  /** The word, other than the glyph's owner, whose glyph a reader would take for this one. */
  twinOf(glyph: Glyph, ownerId?: string): Word | undefined {
    return this.#nearest(this.#glyphs, glyph, TWIN_SHARE, ownerId);
  }

  /** The same for a hasty reader. */
  neighbourOf(glyph: Glyph, ownerId?: string): Word | undefined {
    return this.#nearest(this.#glyphs, glyph, TWIN_SHARE * 1.8, ownerId);
  }

  /** The word to which this shape belongs, however that word is now written. */
  claimantOf(glyph: Glyph, ownerId?: string, within = TWIN_SHARE): Word | undefined {
    this.#exemplars ??= this.words.map((word) => signatureOf(exemplarOf(word)));
    return this.#nearest(this.#exemplars, glyph, within, ownerId);
  }

  #nearest(among: Signature[], glyph: Glyph, within: number, ownerId?: string): Word | undefined {
    const signature = signatureOf(glyph);
    let closest: Word | undefined;
    let least = within;
    among.forEach((other, at) => {
      const total = Math.min(inkOfBoth(signature, other), TELLING_CELLS.most / TWIN_SHARE);
      const share = tellingCells(signature, other, least * total + 1) / total;
      if (share < least && this.words[at]?.id !== ownerId) {
        closest = this.words[at];
        least = share;
      }
    });
    return closest;
  }
}

export type FinishedPage = Omit<Page, 'replace'>;

export const pageOf = memo((words: readonly Word[]): FinishedPage => new Page(words));
