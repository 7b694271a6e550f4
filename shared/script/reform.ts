import type { Language } from '../language/language.ts';
import { memo } from '../language/memo.ts';
import type { Word } from '../language/word.ts';
import type { Work } from '../pauses.ts';
import { ductusOf, exemplarOf } from './exemplar.ts';
import { isDot, readGlyph } from './figure.ts';
import type { Glyph } from './glyph.ts';
import { Page } from './likeness.ts';
import { LORE } from './lore.ts';
import { ASPECT_NAMES, adopting, aspectOf, clashIn, principleOn } from './principles.ts';
import type { Aspect, Hand, Principle } from './script.ts';
import { rewritten } from './wear/rewriting.ts';

/** For how many generations a principle stands before a rival may replace it, in an old script. */
export const TENURE: Record<Aspect, number> = {
  spine: 450,
  stance: 380,
  line: 320,
  ends: 240,
  economy: 160,
  dots: 130,
};

/** A young script is fickle: a principle stands for this long, and as long again as the script had lived. */
const LEAST_TENURE = 20;

/** A principle is still spreading while more than this share of the glyphs lags behind it. */
export const UNSETTLED_SHARE = 0.06;

/** How many glyphs one decision rewrites: a quarter of the lexicon, up to what the wall can wait for. */
const batchOf = ({ words }: Language): number => Math.min(32, Math.ceil(words.length / 4));

export interface Rewrite {
  before: Word;
  after: Word;
}

export interface Reform {
  principle: Principle;
  /** False when the principle was in force already, and is only carried further. */
  fresh: boolean;
  language: Language;
  /** The words whose glyph changed, the most used first. */
  rewrites: readonly Rewrite[];
}

export const usesOf = (language: Language, word: Word): number =>
  language.usage[word.id]?.count ?? 0;

const hasDot = memo((glyph: Glyph): boolean => readGlyph(glyph).some(isDot));

/** A glyph with no dot, or no loose end, cannot fall behind on how those are written. */
function concerns(word: Word, aspect: Aspect): boolean {
  const [exemplar, { habits }] = [exemplarOf(word), ductusOf(word)];
  if (aspect === 'dots') return hasDot(exemplar) || habits.includes('crowned');
  return aspect !== 'ends' || [...exemplar, ...word.glyph].some((stroke) => !stroke.endsWith('Z'));
}

const lagIn = memo((hand: Hand) =>
  memo((word: Word): Aspect[] =>
    ASPECT_NAMES.filter(
      (aspect) =>
        principleOn(ductusOf(word).hand, aspect) !== principleOn(hand, aspect) &&
        concerns(word, aspect),
    ),
  ),
);

/** The aspects on which a word's glyph has yet to follow a hand. */
export const lagOf = (word: Word, hand: Hand): readonly Aspect[] => lagIn(hand)(word);

export const laggardsOf = ({ words, script }: Language, aspect: Aspect): Word[] =>
  words.filter((word) => lagOf(word, script.hand).includes(aspect));

/** For how many more generations an aspect stays as it is. */
export function tenureLeft({ script, generation }: Language, aspect: Aspect): number {
  const since = script.since[aspect];
  if (since === undefined) return 0;
  return Math.max(0, since + Math.min(TENURE[aspect], LEAST_TENURE + since) - generation);
}

/**
 * A new principle starts with the most used of the words that are up to date, so that whatever
 * changes is its doing. An old one goes to the words furthest behind.
 */
function queueFor(language: Language, aspect: Aspect, fresh: boolean): Word[] {
  const { words, script } = language;
  const eligible = words.filter((word) => {
    const lag = lagOf(word, script.hand);
    return fresh ? lag.length === 0 && concerns(word, aspect) : lag.includes(aspect);
  });
  return eligible
    .map((word) => ({ word, lag: lagOf(word, script.hand).length, uses: usesOf(language, word) }))
    .sort((a, b) => b.lag - a.lag || b.uses - a.uses)
    .map(({ word }) => word);
}

type Trial = Reform | { refusal: string };

function* tryReform(language: Language, principle: Principle): Work<Trial> {
  const { script } = language;
  const aspect = aspectOf(principle);
  const hand = adopting(script.hand, principle);
  const fresh = hand !== script.hand;
  const wait = fresh ? tenureLeft(language, aspect) : 0;
  if (wait > 0) {
    const { name } = LORE[principleOn(script.hand, aspect)];
    return {
      refusal: `The script has only lately taken up ${name}, which stands until generation ${language.generation + wait}.`,
    };
  }
  const clash = clashIn(script.hand, principle);
  if (clash) return { refusal: `It would not sit well on one page with ${LORE[clash].name}.` };

  const page = new Page(language.words);
  const batch = batchOf(language);
  const rewrites: Rewrite[] = [];
  for (const before of queueFor(language, aspect, fresh).slice(0, 2 * batch)) {
    yield;
    const ductus = { ...ductusOf(before), hand };
    // A glyph that the hand would turn into another's twin is excused, and stays as it is.
    const after = rewritten(before, ductus.habits, hand, page) ?? { ...before, ductus };
    page.replace(before, after);
    if (after.glyph !== before.glyph && rewrites.push({ before, after }) === batch) break;
  }
  if (rewrites.length === 0) {
    return {
      refusal: fresh
        ? 'It would change none of the most used signs.'
        : 'The script is already written that way.',
    };
  }
  const since = fresh ? { ...script.since, [aspect]: language.generation } : script.since;
  return {
    principle,
    fresh,
    language: { ...language, words: page.words, script: fresh ? { hand, since } : script },
    rewrites: rewrites.sort((a, b) => usesOf(language, b.before) - usesOf(language, a.before)),
  };
}

const trialsOf = memo<Language, Map<Principle, Trial>>(() => new Map());

/** Adopts a principle, or carries it further, and rewrites a batch of glyphs in the hand that results. */
export function* reform(language: Language, principle: Principle): Work<Trial> {
  const trials = trialsOf(language);
  const trial = trials.get(principle) ?? (yield* tryReform(language, principle));
  trials.set(principle, trial);
  return trial;
}
