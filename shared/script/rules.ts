import type { Attempt, LayerRules } from '../language/change.ts';
import type { Language } from '../language/language.ts';
import { counted, listOf } from '../language/prose.ts';
import { spell } from '../language/sounds/spelling.ts';
import type { Word } from '../language/word.ts';
import { atOnce } from '../pauses.ts';
import { DEEDS } from './deeds.ts';
import { faultOf } from './faults.ts';
import { readGlyph, sameGlyph, settled, writeGlyph } from './figure.ts';
import type { Figure } from './figure.ts';
import { trace } from './geometry.ts';
import { glyphSchema } from './glyph.ts';
import type { Glyph } from './glyph.ts';
import { difference } from './likeness.ts';
import { LORE } from './lore.ts';
import { principleOn } from './principles.ts';
import { lagOf, reform } from './reform.ts';
import { revisionGiving } from './revisions.ts';
import type { Hand, Principle, ScriptChange } from './script.ts';
import { specifyScript } from './specification.ts';
import { suggestChanges } from './suggestions.ts';
import { SLOPES, sheared } from './wear/copy.ts';

const UNCHANGED = 'The drawing is the glyph that the word already has.';

function adopt(language: Language, principle: Principle): Attempt {
  const { name, rule } = LORE[principle];
  const result = atOnce(reform(language, principle));
  if ('refusal' in result) return { summary: rule, refusal: result.refusal };
  const { fresh, rewrites } = result;
  const spreads = `${name.replace(/^a /, 'the ')} ${name.endsWith('s') ? 'spread' : 'spreads'}`;
  return {
    summary: fresh ? rule : `${spreads} to ${counted(rewrites.length, 'more sign')}`,
    language: result.language,
    causes: new Map(rewrites.map(({ before }) => [before.id, causeFor(before, result.language)])),
  };
}

function causeFor(word: Word, { script: { hand } }: Language): string {
  const names = lagOf(word, hand).map((aspect) => LORE[principleOn(hand, aspect)].name);
  return names.length > 2
    ? 'its sign is redrawn to match the others'
    : `its sign takes up ${listOf(names)}`;
}

/** How far a figure's ink leans either way. */
function leanOf(figure: Figure): number {
  const points = figure.flatMap((path) => trace(path, 4));
  const mean = (value: (x: number, y: number) => number): number =>
    points.reduce((sum, { x, y }) => sum + value(x, y), 0) / points.length;
  return Math.abs(mean((x, y) => x * y) - mean((x) => x) * mean((_, y) => y));
}

/** A drawing that copies the hand's slope is stood up again, or each redrawing would lean it further. */
function stoodUp(drawing: Glyph, hand: Hand): Glyph {
  const slope = SLOPES[principleOn(hand, 'stance')];
  if (slope === undefined) return drawing;
  const figure = readGlyph(drawing);
  const upright = sheared(figure, -slope);
  return leanOf(upright) < leanOf(figure) ? writeGlyph(settled(upright)) : drawing;
}

/** One of the draughtsman's own revisions keeps the exemplar. Any other drawing becomes it. */
function withGlyph(
  language: Language,
  word: Word,
  glyph: Glyph,
): { after: Word; result: string } | { refusal: string } {
  if (!glyphSchema.safeParse(glyph).success)
    return { refusal: 'The drawing is not made of pen strokes.' };
  if (sameGlyph(glyph, word.glyph)) return { refusal: UNCHANGED };
  const known = revisionGiving(language, word, glyph);
  if (known) {
    const { gained, lost } = known.revision;
    const otherwise = lost ? 'goes back to an older shape' : 'is redrawn to match the other signs';
    return { after: known.after, result: gained ? DEEDS[gained].result : otherwise };
  }
  const refusal =
    difference(glyph, word.glyph) === 0 ? UNCHANGED : faultOf(glyph, language, word.id);
  if (refusal) return { refusal };
  const ductus = { exemplar: stoodUp(glyph, language.script.hand), habits: [], hand: [] };
  return { after: { ...word, glyph, ductus }, result: 'is drawn anew' };
}

function redraw(language: Language, wordId: string, glyph: Glyph): Attempt {
  const word = language.words.find(({ id }) => id === wordId);
  if (!word) return { summary: 'a sign is redrawn', refusal: 'No living word has that glyph.' };
  const sign = `the sign for ${spell(word.form)}`;
  const outcome = withGlyph(language, word, glyph);
  if ('refusal' in outcome) return { summary: `${sign} is redrawn`, ...outcome };
  const words = language.words.map((other) => (other === word ? outcome.after : other));
  return {
    summary: `${sign} ${outcome.result}`,
    language: { ...language, words },
    causes: new Map([[wordId, `its sign ${outcome.result}`]]),
  };
}

export const logographyRules: LayerRules<ScriptChange> = {
  suggest: (language, { random }, misread = []) => suggestChanges(language, random, misread),
  apply: (language, change) =>
    change.kind === 'principle'
      ? adopt(language, change.principle)
      : redraw(language, change.wordId, change.glyph),
  specify: specifyScript,
};
