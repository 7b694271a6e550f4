import type { Word } from '../../language/word.ts';
import { ductusOf, exemplarOf } from '../exemplar.ts';
import { sameGlyph } from '../figure.ts';
import type { FinishedPage } from '../likeness.ts';
import { aspectOf } from '../principles.ts';
import type { Aspect, Habit, Hand } from '../script.ts';
import { copyOf } from './copy.ts';

/** What a glyph is excused from, in turn, when the whole hand would make it another word's twin. */
const EXCUSED: readonly (readonly Aspect[])[] = [
  [],
  ['economy'],
  ['economy', 'line'],
  ['economy', 'stance'],
  ['spine'],
];

const LASTING: Hand = ['simplified', 'joined'];

/** Strokes that a hand has dropped or joined stay so when that hand passes: they enter the exemplar. */
function aged(word: Word, hand: Hand, page: FinishedPage): Word {
  const ductus = ductusOf(word);
  const passing = LASTING.filter((each) => ductus.hand.includes(each) && !hand.includes(each));
  const exemplar = copyOf(exemplarOf(word), [], passing);
  const stays = exemplar.length < exemplarOf(word).length && !page.claimantOf(exemplar, word.id);
  return stays ? { ...word, ductus: { ...ductus, exemplar } } : word;
}

/** The word with its glyph copied afresh, or nothing if every such copy would be mistaken for another. */
export function rewritten(
  before: Word,
  habits: readonly Habit[],
  hand: Hand,
  page: FinishedPage,
): Word | undefined {
  const word = aged(before, hand, page);
  const exemplar = exemplarOf(word);
  const ductus = { ...ductusOf(word), habits, hand };
  for (const excused of EXCUSED) {
    const kept = hand.filter((principle) => !excused.includes(aspectOf(principle)));
    const glyph = copyOf(exemplar, habits, kept);
    if (sameGlyph(glyph, word.glyph)) return { ...word, ductus };
    if (page.twinOf(glyph, word.id)) continue;
    const shortcuts = kept.filter((principle) => aspectOf(principle) === 'economy');
    const shape = copyOf(exemplar, habits, shortcuts);
    if (sameGlyph(shape, exemplar) || !page.claimantOf(shape, word.id))
      return { ...word, glyph, ductus };
  }
  return undefined;
}
