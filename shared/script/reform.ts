import type { Language } from '../language/language.ts';
import { memo } from '../language/memo.ts';
import type { Word } from '../language/word.ts';
import { ductusOf, exemplarOf } from './exemplar.ts';
import { isDot, readGlyph } from './figure.ts';
import type { Glyph } from './glyph.ts';
import { ASPECT_NAMES, LORE, adopting, aspectOf, principleOn } from './principles.ts';
import type { Aspect, Hand, Principle } from './script.ts';
import { rewritten } from './wear/rewriting.ts';

/**
 * How much a page suffers while its glyphs disagree on each aspect, and so for how many generations
 * a principle stands before a rival may replace it.
 */
export const TENURE: Record<Aspect, number> = {
  stance: 300,
  line: 240,
  ends: 110,
  economy: 60,
  dots: 40,
};

/** How many glyphs one decision rewrites, and how many it looks at to find them. */
export const BATCH = 16;
const SEARCHED = 36;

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

export const laggardsOf = memo((language: Language) =>
  language.words
    .map((word) => ({ word, aspects: lagOf(word, language.script.hand) }))
    .filter(({ aspects }) => aspects.length > 0),
);

/** For how many more generations an aspect stays as it is. A hand that has reached every glyph may move on. */
export function tenureLeft(language: Language, aspect: Aspect): number {
  const since = language.script.since[aspect];
  if (since === undefined || laggardsOf(language).length < BATCH / 2) return 0;
  return Math.max(0, since + TENURE[aspect] - language.generation);
}

/**
 * A new principle starts with the most used of the words that are up to date, so that whatever
 * changes is its doing. An old one goes to the words furthest behind.
 */
function queueFor(language: Language, aspect: Aspect, fresh: boolean): Word[] {
  const byUse = (a: Word, b: Word): number => usesOf(language, b) - usesOf(language, a);
  const isUpToDate = (word: Word): boolean => lagOf(word, language.script.hand).length === 0;
  if (fresh)
    return language.words.filter((word) => isUpToDate(word) && concerns(word, aspect)).sort(byUse);
  const laggards = laggardsOf(language);
  if (!laggards.some(({ aspects }) => aspects.includes(aspect))) return [];
  return laggards
    .map(({ word, aspects }) => ({
      word,
      lag: aspects.reduce((sum, behind) => sum + TENURE[behind] * (behind === aspect ? 3 : 1), 0),
    }))
    .sort((a, b) => b.lag - a.lag || byUse(a.word, b.word))
    .map(({ word }) => word);
}

/** Adopts a principle, or carries it further, and rewrites a batch of glyphs in the hand that results. */
export function reform(language: Language, principle: Principle): Reform | { refusal: string } {
  const { script } = language;
  const aspect = aspectOf(principle);
  const hand = adopting(script.hand, principle);
  const fresh = hand !== script.hand;
  const wait = fresh ? tenureLeft(language, aspect) : 0;
  if (wait > 0) {
    const { name } = LORE[principleOn(script.hand, aspect)];
    return {
      refusal: `The script has not finished taking up ${name}, which stands until generation ${language.generation + wait}.`,
    };
  }

  const words = [...language.words];
  const rewrites: Rewrite[] = [];
  for (const before of queueFor(language, aspect, fresh).slice(0, SEARCHED)) {
    const ductus = { ...ductusOf(before), hand };
    // A glyph that the hand would turn into another's twin is excused, and stays as it is.
    const after = rewritten(before, ductus.habits, hand, words) ?? { ...before, ductus };
    words[words.indexOf(before)] = after;
    if (after.glyph !== before.glyph && rewrites.push({ before, after }) === BATCH) break;
  }
  if (rewrites.length === 0) {
    return {
      refusal: fresh
        ? 'It would change none of the most used glyphs.'
        : 'The script is already written that way.',
    };
  }
  const since = fresh ? { ...script.since, [aspect]: language.generation } : script.since;
  return {
    principle,
    fresh,
    language: { ...language, words, script: fresh ? { hand, since } : script },
    rewrites: rewrites.sort((a, b) => usesOf(language, b.before) - usesOf(language, a.before)),
  };
}
