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
const MOST_INK_COUNTED = TELLING_CELLS.most / TWIN_SHARE;

/** How many of a signature's numbers are looked at before the rest. */
const GLANCE = 16;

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
function tellingCells(
  ours: Int32Array,
  theirs: Int32Array,
  offset: number,
  length: number,
  limit: number,
): number {
  let telling = 0;
  for (let at = 0; at < length && telling < limit; at += 2) {
    const theirsAlone = (theirs[offset + at] ?? 0) & (ours[at + 1] ?? 0);
    telling += bitsIn(theirsAlone | ((ours[at] ?? 0) & (theirs[offset + at + 1] ?? 0)));
  }
  return telling;
}

/** The share of two glyphs' ink that lies away from the other's: from 0 to 1. */
export function difference(first: Glyph, second: Glyph): number {
  const [a, b] = [signatureOf(first), signatureOf(second)];
  return tellingCells(a.rows, b.rows, 0, 2 * CELLS, Infinity) / inkOfBoth(a, b);
}

/** Signatures side by side. Their first rows are packed together, and rule most of them out. */
class Rack {
  readonly #signatures: Signature[] = [];
  readonly #glances: Int32Array;

  constructor(glyphs: readonly Glyph[]) {
    this.#glances = new Int32Array(glyphs.length * GLANCE);
    glyphs.forEach((glyph, at) => this.set(at, glyph));
  }

  set(at: number, glyph: Glyph): void {
    const signature = signatureOf(glyph);
    this.#signatures[at] = signature;
    for (let row = 0; row < GLANCE; row++)
      this.#glances[at * GLANCE + row] = signature.rows[row] ?? 0;
  }

  /** The places of those that differ from the glyph by less than `within`, the likest first. */
  near(glyph: Glyph, within: number): number[] {
    const signature = signatureOf(glyph);
    const limit = within * MOST_INK_COUNTED;
    const found: { at: number; share: number }[] = [];
    for (let at = 0; at < this.#signatures.length; at++) {
      if (tellingCells(signature.rows, this.#glances, at * GLANCE, GLANCE, limit) >= limit)
        continue;
      const other = this.#signatures[at] ?? signature;
      const total = Math.min(inkOfBoth(signature, other), MOST_INK_COUNTED);
      const share = tellingCells(signature.rows, other.rows, 0, 2 * CELLS, limit) / total;
      if (share < within) found.push({ at, share });
    }
    return found.sort((a, b) => a.share - b.share).map(({ at }) => at);
  }
}

/** The glyphs and exemplars of a lexicon, held ready for comparison. */
export class Page {
  readonly words: Word[];
  readonly #glyphs: Rack;
  #exemplars: Rack | undefined;

  constructor(words: readonly Word[]) {
    this.words = [...words];
    this.#glyphs = new Rack(words.map(({ glyph }) => glyph));
  }

  replace(before: Word, after: Word): void {
    const at = this.words.indexOf(before);
    this.words[at] = after;
    this.#glyphs.set(at, after.glyph);
    this.#exemplars?.set(at, exemplarOf(after));
  }

  /** The word, other than the glyph's owner, whose glyph a reader would take for this one. */
  twinOf(glyph: Glyph, ownerId?: string): Word | undefined {
    return this.#firstOf(this.#glyphs.near(glyph, TWIN_SHARE), ownerId);
  }

  /** The same for a hasty reader. */
  neighbourOf(glyph: Glyph, ownerId?: string): Word | undefined {
    return this.#firstOf(this.#glyphs.near(glyph, TWIN_SHARE * 1.8), ownerId);
  }

  /** The word to which this shape belongs, however that word is now written. */
  claimantOf(glyph: Glyph, ownerId?: string, within = TWIN_SHARE): Word | undefined {
    this.#exemplars ??= new Rack(this.words.map(exemplarOf));
    return this.#firstOf(this.#exemplars.near(glyph, within), ownerId);
  }

  #firstOf(places: readonly number[], ownerId?: string): Word | undefined {
    return places.map((at) => this.words[at]).find((word) => word?.id !== ownerId);
  }
}

export type FinishedPage = Omit<Page, 'replace'>;

export const pageOf = memo((words: readonly Word[]): FinishedPage => new Page(words));

/** Works out ahead what comparing this word will need, so that a whole lexicon is not met at once. */
export function studyGlyph(word: Word): void {
  signatureOf(word.glyph);
  signatureOf(exemplarOf(word));
}
