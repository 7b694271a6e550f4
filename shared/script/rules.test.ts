import { expect, test } from 'vitest';
import { type Language, languageSchema } from '../language/language.ts';
import { tokiPona } from '../language/start.ts';
import { createRandom } from '../random.ts';
import { exemplarOf, firstGlyphOf } from './exemplar.ts';
import type { Glyph } from './glyph.ts';
import { difference, pageOf } from './likeness.ts';
import { reviseGlyph, wordsToRedraw } from './redrawing.ts';
import { logographyRules } from './rules.ts';
import { applied, contextOf, scriptGeneration, withCoinage, wordOf } from './script.fixture.ts';
import type { Principle, ScriptChange } from './script.ts';

const start = tokiPona();

const attempt = (language: Language, change: ScriptChange) =>
  logographyRules.apply(language, change, contextOf(language));

/** Adopts a principle and carries it to every glyph. */
function spread(language: Language, principle: Principle): Language {
  const next = applied(language, { kind: 'principle', principle });
  return next === language ? language : spread(next, principle);
}

test('a new principle reaches the most used words first, and the rest when carried further', () => {
  const used = { ...start, usage: { ...start.usage, wile: { count: 9, last: 0 } } };
  const begun = applied(used, { kind: 'principle', principle: 'slanted' });
  expect(wordOf(begun, 'wile').glyph).not.toEqual(wordOf(start, 'wile').glyph);
  expect(wordOf(begun, 'weka').glyph).toBe(wordOf(start, 'weka').glyph);
  expect(logographyRules.specify(begun)).toContain('30 of 120 signs so far');
  expect(wordOf(spread(begun, 'slanted'), 'weka').glyph).not.toEqual(wordOf(start, 'weka').glyph);
});

test('a principle stands for a while, and one that clashes with it is refused', () => {
  const slanted = spread(start, 'slanted');
  const refusal = (principle: Principle, generation = 1) =>
    attempt({ ...slanted, generation }, { kind: 'principle', principle });
  expect(refusal('tall')).toMatchObject({ refusal: expect.stringContaining('generation 20') });
  expect(refusal('tall', 20)).toHaveProperty('language');
  expect(refusal('bowed')).toMatchObject({ refusal: expect.stringContaining('forward slant') });
  expect(refusal('slanted')).toMatchObject({ refusal: expect.stringContaining('already') });
});

test('a slant passes without trace, but joined strokes stay joined', () => {
  const later = { ...spread(spread(start, 'joined'), 'slanted'), generation: 500 };
  const mute = wordOf(spread(spread(later, 'upright'), 'careful'), 'mute');
  expect(mute.glyph).toEqual(wordOf(spread(start, 'joined'), 'mute').glyph);
  expect(mute.glyph).toHaveLength(1);
});

test('a model’s drawing becomes the exemplar, and a twin or markup is refused', () => {
  const redraw = (glyph: Glyph): ScriptChange => ({ kind: 'redraw', wordId: 'suli', glyph });
  const flag = ['M20 90L20 10L80 30L20 50'];
  expect(exemplarOf(wordOf(applied(start, redraw(flag)), 'suli'))).toEqual(flag);
  for (const glyph of [wordOf(start, 'kala').glyph, wordOf(start, 'suli').glyph, ['M0 0"/><a']])
    expect(attempt(start, redraw(glyph))).toHaveProperty('refusal');
});

test('the draughtsman never offers an idea twice, and each keeps the exemplar', () => {
  const { glyph } = wordOf(start, 'soweli');
  const random = createRandom('ideas');
  const tried: Glyph[] = [];
  for (let sketch; (sketch = reviseGlyph(start, 'soweli', glyph, random, tried));) {
    expect(tried).not.toContainEqual(sketch.glyph);
    tried.push(sketch.glyph);
    const after = applied(start, { kind: 'redraw', wordId: 'soweli', glyph: sketch.glyph });
    expect(wordOf(after, 'soweli').glyph).toEqual(sketch.glyph);
    expect(exemplarOf(wordOf(after, 'soweli'))).toEqual(glyph);
  }
  expect(tried.length).toBeGreaterThan(5);
});

test('new words are redrawn first, then much-used ones', () => {
  const usage = { ...start.usage, kala: { count: 100_000, last: 0 } };
  const language = withCoinage({ ...start, usage, generation: 40 }, createRandom('new'));
  expect(wordsToRedraw(language, 2, createRandom('lot'))).toEqual(['w1', 'kala']);
});

test('over a hundred generations the script keeps changing, and never has twins', () => {
  const random = createRandom('century');
  let language = start;
  for (let decade = 0; decade < 10; decade++) {
    const before = language;
    for (let count = 0; count < 10; count++) language = scriptGeneration(language, random);
    const { words } = language;
    expect(words.filter(({ id, glyph }) => pageOf(words).twinOf(glyph, id))).toEqual([]);
    expect(before.words.some(({ id, glyph }) => wordOf(language, id).glyph !== glyph)).toBe(true);
  }
  expect(languageSchema.safeParse(language).success).toBe(true);
  const worn = language.words.filter((word) => difference(word.glyph, firstGlyphOf(word)) > 0.1);
  expect(worn.length).toBeGreaterThan(language.words.length / 2);
});
