import type { Language } from '../language/language.ts';
import type { Word } from '../language/word.ts';
import { ductusOf } from './exemplar.ts';
import { sameGlyph } from './figure.ts';
import type { Glyph } from './glyph.ts';
import { pageOf } from './likeness.ts';
import { HABITS } from './script.ts';
import type { Habit } from './script.ts';
import { rewritten } from './wear/rewriting.ts';

/** With no more than this, a glyph never strays far from its exemplar. */
const MAX_HABITS = 2;

export const BENDS: readonly Habit[] = ['raised', 'lowered', 'waisted', 'flared'];
export const MARKS: readonly Habit[] = ['underlined', 'crowned'];
export const TURNS: readonly Habit[] = ['mirrored', 'turned', 'inverted'];

/** A glyph has at most one bend, one mark and one turn. */
export const areRivals = (a: Habit, b: Habit): boolean =>
  [BENDS, MARKS, TURNS].some((kind) => kind.includes(a) && kind.includes(b));

/** One step that the draughtsman can take. With neither habit, the glyph only joins the present hand. */
export interface Revision {
  gained?: Habit;
  lost?: Habit;
}

export function revisionsOf(word: Word): Revision[] {
  const { habits } = ductusOf(word);
  const steps = HABITS.map((habit): Revision => {
    if (habits.includes(habit)) return { lost: habit };
    const rival = habits.find((held) => areRivals(held, habit));
    return { gained: habit, lost: rival ?? (habits.length >= MAX_HABITS ? habits[0] : undefined) };
  });
  return [{}, ...steps];
}

/** The word after a revision, or nothing if that would make it another's twin. */
export function revised(
  language: Language,
  word: Word,
  { gained, lost }: Revision,
): Word | undefined {
  const kept = ductusOf(word).habits.filter((habit) => habit !== lost);
  return rewritten(
    word,
    gained ? [...kept, gained] : kept,
    language.script.hand,
    pageOf(language.words),
  );
}

/** A sketch passes through the agents' hands as a bare glyph. This is how it is known when it returns. */
const sketched = new WeakMap<Glyph, Revision>();

export function asSketch(glyph: Glyph, revision: Revision): Glyph {
  const sketch = [...glyph];
  sketched.set(sketch, revision);
  return sketch;
}

/** The revision that this glyph is a sketch of, if it still gives it, and the word after it. */
export function revisionGiving(
  language: Language,
  word: Word,
  glyph: Glyph,
): { revision: Revision; after: Word } | undefined {
  const revision = sketched.get(glyph);
  const after = revision && revised(language, word, revision);
  return after && sameGlyph(after.glyph, glyph) ? { revision, after } : undefined;
}
