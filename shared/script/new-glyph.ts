import type { Form, Word, WordClass } from '../language/word.ts';
import { createRandom } from '../random.ts';
import { compoundFigures } from './compound-glyph.ts';
import { exemplarOf } from './exemplar.ts';
import { readGlyph, writeGlyph } from './figure.ts';
import type { Figure } from './figure.ts';
import type { Glyph } from './glyph.ts';
import { crowding } from './legibility.ts';
import { TWIN_SHARE, pageOf } from './likeness.ts';
import { RADICALS, keyedFigure, rootFigures } from './root-glyph.ts';
import type { Script } from './script.ts';
import { copyOf } from './wear/copy.ts';

interface NewWord {
  form: Form;
  class: WordClass;
  /** The words it is made from, the head first. */
  parts: readonly Word[];
}

const MAX_CROWDING = 64;

/** Exemplars keep further apart than twins, so that they are still apart when both have worn. */
const ELBOW_ROOM = TWIN_SHARE * 1.25;

/** A part that is itself a compound is stood for by one of its roots, as a Chinese radical is. */
function rootsOf(word: Word, living: readonly Word[], depth = 0): Word[] {
  const parts = depth > 3 ? [] : word.parts.flatMap((id) => living.find((w) => w.id === id) ?? []);
  return parts.length > 0 ? parts.flatMap((part) => rootsOf(part, living, depth + 1)) : [word];
}

function* candidates(word: NewWord, living: readonly Word[]): Generator<Figure> {
  const [heads = [], ...modifiers] = word.parts.map((part) =>
    rootsOf(part, living).map((root) => readGlyph(exemplarOf(root))),
  );
  const radical = RADICALS[word.class].figure;
  for (const [turn, head] of heads.slice(0, 3).entries()) {
    const others = modifiers.map((roots) => roots.at(-1 - (turn % roots.length)) ?? radical);
    yield* compoundFigures(head, others.length > 0 ? others : [radical]);
  }
  yield* rootFigures(word.form, word.class);
  const random = createRandom(`${word.form.join('')}/${living.length}`);
  for (;;) yield keyedFigure(word.class, random);
}

/**
 * The first glyph of a new word, in careful writing: its parts joined, or a rule-made root. It is
 * like no living word's glyph or exemplar, nor will it be when it has worn into the present hand.
 */
export function glyphForNewWord(word: NewWord, living: readonly Word[], script: Script): Glyph {
  const page = pageOf(living);
  for (const figure of candidates(word, living)) {
    if (crowding(figure) > MAX_CROWDING) continue;
    const glyph = writeGlyph(figure);
    const taken =
      page.claimantOf(glyph, undefined, ELBOW_ROOM) ??
      page.twinOf(glyph) ??
      page.twinOf(copyOf(glyph, [], script.hand));
    if (!taken) return glyph;
  }
  throw new Error('The supply of glyphs has no end.');
}
