import type { Word } from '../../language/word.ts';
import { ductusOf, exemplarOf } from '../exemplar.ts';
import { sameGlyph } from '../figure.ts';
import type { Glyph } from '../glyph.ts';
import { TWIN_SHARE, lookalike, twinOf } from '../likeness.ts';
import { aspectOf } from '../principles.ts';
import type { Aspect, Habit, Hand } from '../script.ts';
import { copyOf } from './copy.ts';

/** What a glyph is excused from, in turn, when the whole hand would make it another word's twin. */
const EXCUSED: readonly (readonly Aspect[])[] = [
  [],
  ['economy'],
  ['economy', 'line'],
  ['economy', 'stance'],
];

/** Whether a shortcut would take the shape that belongs to another word, however that is now written. */
function usurps(word: Word, habits: readonly Habit[], hand: Hand, words: readonly Word[]): boolean {
  const exemplar = exemplarOf(word);
  const shortcuts = hand.filter((principle) => aspectOf(principle) === 'economy');
  const shape = copyOf(exemplar, habits, shortcuts);
  if (sameGlyph(shape, exemplar)) return false;
  const theirs = (other: Word): Glyph | undefined =>
    other.id === word.id ? undefined : exemplarOf(other);
  return lookalike(shape, words, TWIN_SHARE, theirs) !== undefined;
}

/** The word with its glyph copied afresh, or nothing if every such copy would be mistaken for another. */
export function rewritten(
  word: Word,
  habits: readonly Habit[],
  hand: Hand,
  words: readonly Word[],
): Word | undefined {
  const ductus = { ...ductusOf(word), habits, hand };
  for (const excused of EXCUSED) {
    const kept = hand.filter((principle) => !excused.includes(aspectOf(principle)));
    const glyph = copyOf(exemplarOf(word), habits, kept);
    if (sameGlyph(glyph, word.glyph)) return { ...word, ductus };
    if (!twinOf(glyph, words, word.id) && !usurps(word, habits, kept, words)) {
      return { ...word, glyph, ductus };
    }
  }
  return undefined;
}
