import type { Attempt, LayerRules } from '../language/change.ts';
import type { Language } from '../language/language.ts';
import { counted } from '../language/prose.ts';
import { spell } from '../language/sounds/spelling.ts';
import type { Word } from '../language/word.ts';
import { faultOf } from './faults.ts';
import { readGlyph, sameGlyph, settled, writeGlyph } from './figure.ts';
import type { Figure } from './figure.ts';
import { trace } from './geometry.ts';
import { glyphSchema } from './glyph.ts';
import type { Glyph } from './glyph.ts';
import { difference } from './likeness.ts';
import { LORE, principleOn } from './principles.ts';
import { reform } from './reform.ts';
import { revisedTo } from './revisions.ts';
import type { Hand, Principle, ScriptChange } from './script.ts';
import { specifyScript } from './specification.ts';
import { suggestPrinciples } from './suggestions.ts';
import { SLOPES, sheared } from './wear/copy.ts';

const UNCHANGED = 'The drawing is the glyph that the word already has.';

function adopt(language: Language, principle: Principle): Attempt {
  const { name, rule } = LORE[principle];
  const result = reform(language, principle);
  if ('refusal' in result) return { summary: rule, refusal: result.refusal };
  const further = `${name.replace(/^a /, 'the ')} ${name.endsWith('s') ? 'spread' : 'spreads'} to ${counted(result.rewrites.length, 'more glyph')}`;
  return { summary: result.fresh ? rule : further, language: result.language };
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
function withGlyph(language: Language, word: Word, glyph: Glyph): Word | string {
  const revision = revisedTo(language, word, glyph);
  if (revision) return revision;
  if (difference(glyph, word.glyph) === 0) return UNCHANGED;
  const fault = faultOf(glyph, language, word.id);
  if (fault) return fault;
  return {
    ...word,
    glyph,
    ductus: { exemplar: stoodUp(glyph, language.script.hand), habits: [], hand: [] },
  };
}

function redraw(language: Language, wordId: string, glyph: Glyph): Attempt {
  const word = language.words.find(({ id }) => id === wordId);
  if (!word) return { summary: 'a glyph is redrawn', refusal: 'No living word has that glyph.' };
  const summary = `the glyph of ${spell(word.form)} is redrawn`;
  if (!glyphSchema.safeParse(glyph).success)
    return { summary, refusal: 'The drawing is not made of pen strokes.' };
  if (sameGlyph(glyph, word.glyph)) return { summary, refusal: UNCHANGED };
  const after = withGlyph(language, word, glyph);
  if (typeof after === 'string') return { summary, refusal: after };
  return {
    summary,
    language: {
      ...language,
      words: language.words.map((other) => (other === word ? after : other)),
    },
  };
}

export const logographyRules: LayerRules<ScriptChange> = {
  suggest: (language, { random }) => suggestPrinciples(language, random),
  apply: (language, change) =>
    change.kind === 'principle'
      ? adopt(language, change.principle)
      : redraw(language, change.wordId, change.glyph),
  specify: specifyScript,
};
