import type { Word } from '../language/word.ts';
import { FIELD, fitted, isDot, middleOf, readGlyph } from './figure.ts';
import { distance, flatten } from './geometry.ts';
import type { Glyph } from './glyph.ts';
import { GRID } from './grid.ts';

/** One row of cells fits one 32-bit number. */
const CELLS = 32;
const CELL = GRID / CELLS;

/** A smaller copy is the same sign, up to a point: beyond it, size means something, as in `lili`. */
const MAX_ENLARGEMENT = 1.4;

/** Two glyphs are twins when less than this share of their ink tells them apart. */
export const TWIN_SHARE = 0.08;
const FEWEST_TELLING_CELLS = 8;

interface Signature {
  /** The cells that the pen passes through. */
  ink: Int32Array;
  /** Those cells and their neighbours. */
  halo: Int32Array;
  cells: number;
}

const signatures = new WeakMap<Glyph, Signature>();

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
  for (const path of fitted(readGlyph(glyph), FIELD, 1, MAX_ENLARGEMENT)) {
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

function signatureOf(glyph: Glyph): Signature {
  let signature = signatures.get(glyph);
  if (!signature) {
    const ink = rasterise(glyph);
    const halo = ink.map((row, at) => {
      const band = row | (ink[at - 1] ?? 0) | (ink[at + 1] ?? 0);
      return band | (band << 1) | (band >>> 1);
    });
    signature = { ink, halo, cells: ink.reduce((sum, row) => sum + bitsIn(row), 0) };
    signatures.set(glyph, signature);
  }
  return signature;
}

/** Stops counting once the answer is known to be `enough` or more. */
function unlikeness(a: Signature, b: Signature, enough: number): number {
  const total = Math.max(a.cells + b.cells, FEWEST_TELLING_CELLS / TWIN_SHARE);
  let telling = 0;
  for (let row = 0; row < CELLS && telling / total < enough; row++) {
    telling += bitsIn((a.ink[row] ?? 0) & ~(b.halo[row] ?? 0));
    telling += bitsIn((b.ink[row] ?? 0) & ~(a.halo[row] ?? 0));
  }
  return telling / total;
}

/** The share of two glyphs' ink that lies away from the other's: from 0 to 1. */
export const difference = (a: Glyph, b: Glyph): number =>
  unlikeness(signatureOf(a), signatureOf(b), Infinity);

/**
 * The word whose glyph is most like this one, among those that differ by less than `within`.
 * `glyphOf` says which of a word's glyphs to compare, or passes the word over.
 */
export function lookalike(
  glyph: Glyph,
  words: readonly Word[],
  within: number,
  glyphOf: (word: Word) => Glyph | undefined,
): Word | undefined {
  const signature = signatureOf(glyph);
  let [closest, least]: [Word | undefined, number] = [undefined, within];
  for (const word of words) {
    const other = glyphOf(word);
    const share = other ? unlikeness(signature, signatureOf(other), least) : least;
    if (share < least) [closest, least] = [word, share];
  }
  return closest;
}

const nearestWithin =
  (share: number) =>
  (glyph: Glyph, words: readonly Word[], ownerId?: string): Word | undefined =>
    lookalike(glyph, words, share, (word) => (word.id === ownerId ? undefined : word.glyph));

/** The word, other than the glyph's owner, whose glyph a reader would take for this one. */
export const twinOf = nearestWithin(TWIN_SHARE);

/** The same for a hasty reader. */
export const neighbourOf = nearestWithin(TWIN_SHARE * 1.8);
