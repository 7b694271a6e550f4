import type { Pause } from '../pauses.ts';
import type { Suggestion } from '../language/change.ts';
import type { Language } from '../language/language.ts';
import { counted, listOf } from '../language/prose.ts';
import type { Word } from '../language/word.ts';
import type { Random } from '../random.ts';
import { readGlyph } from './figure.ts';
import { inkOf } from './legibility.ts';
import { difference } from './likeness.ts';
import { named, percent } from './phrasing.ts';
import { LORE } from './lore.ts';
import { ASPECT_NAMES, aspectOf, clashIn, principleOn } from './principles.ts';
import { TENURE, UNSETTLED_SHARE, laggardsOf, reform, tenureLeft, usesOf } from './reform.ts';
import type { Reform, Rewrite } from './reform.ts';
import { ASPECTS } from './script.ts';
import type { Principle, ScriptChange } from './script.ts';
import { suggestRedrawings } from './suggest-redrawings.ts';

/** How often finishing the present hand, or taking up a new principle, heads the agenda. */
const URGENCY = { spread: 0.75, fresh: 0.35 };

/** Each trial is a batch of glyphs to write, so only a few are made. */
const MOST_TRIALS = 2;
const SAMPLED = 8;

const total = (rewrites: readonly Rewrite[], measure: (word: Word) => number): [number, number] => [
  rewrites.reduce((sum, { before }) => sum + measure(before), 0),
  rewrites.reduce((sum, { after }) => sum + measure(after), 0),
];

/** What the trial showed, as reasons for and against. */
function findings(
  language: Language,
  { rewrites, principle, fresh }: Reform,
): [string[], string[]] {
  const [merits, drawbacks]: [string[], string[]] = [[], []];
  const leading = listOf(rewrites.slice(0, 2).map(({ before }) => named(before)));
  const behind = laggardsOf(language, aspectOf(principle));
  merits.push(
    fresh
      ? `it would show at once in ${leading}`
      : `${counted(behind.length, 'sign')} in ${language.words.length} ${behind.length === 1 ? 'has' : 'have'} yet to follow it`,
  );
  if (!fresh) merits.push(`${leading} would at last match the rest of the page`);

  const [strokes, strokesAfter] = total(rewrites, ({ glyph }) => glyph.length);
  const among = `over ${counted(rewrites.length, 'sign')}`;
  if (strokesAfter < strokes)
    merits.push(`it saves ${counted(strokes - strokesAfter, 'stroke')} ${among}`);
  if (strokesAfter > strokes)
    drawbacks.push(`it adds ${counted(strokesAfter - strokes, 'stroke')} ${among}`);

  const sample = rewrites.slice(0, SAMPLED);
  const [ink, inkAfter] = total(sample, ({ glyph }) => inkOf(readGlyph(glyph)));
  if (inkAfter < ink * 0.97)
    merits.push(`the pen travels ${percent(1 - inkAfter / ink)} less in the commonest signs`);
  if (inkAfter > ink * 1.03)
    drawbacks.push(`the pen travels ${percent(inkAfter / ink - 1)} further in the commonest signs`);

  const [hardest] = rewrites
    .map(({ before, after }) => ({ before, share: difference(before.glyph, after.glyph) }))
    .sort((a, b) => b.share - a.share);
  if (hardest && hardest.share >= 0.15) {
    const uses = usesOf(language, hardest.before);
    drawbacks.push(
      uses > 12
        ? `${named(hardest.before)} has been used ${uses} times and would have to be learnt again`
        : `${percent(hardest.share)} of the ink in ${named(hardest.before)} would move`,
    );
  }
  const left = fresh ? language.words.length - rewrites.length : 0;
  if (left > 0) drawbacks.push(`${left} other signs would keep the old manner for now`);
  return [merits, drawbacks];
}

function suggestionOf(language: Language, trial: Reform, random: Random): Suggestion<ScriptChange> {
  const { name, merits, drawbacks } = LORE[trial.principle];
  const [gains, losses] = findings(language, trial);
  return {
    change: { kind: 'principle', principle: trial.principle },
    name: trial.fresh ? name : `the spread of ${name}`,
    merits: random.shuffle([random.pick(merits), ...random.shuffle(gains).slice(0, 2)]),
    drawbacks: random.shuffle([random.pick(drawbacks), ...random.shuffle(losses).slice(0, 1)]),
  };
}

/** The principles in force that many glyphs have yet to follow, the neediest first. */
function unfinished(language: Language): Principle[] {
  return ASPECT_NAMES.map((aspect) => ({ aspect, need: laggardsOf(language, aspect).length }))
    .filter(({ need }) => need > language.words.length * UNSETTLED_SHARE)
    .sort((a, b) => b.need - a.need)
    .map(({ aspect }) => principleOn(language.script.hand, aspect));
}

/** The principles that could replace one in force, those whose rival has had its day first. */
function rivals(language: Language, random: Random): Principle[] {
  const { hand, since } = language.script;
  return ASPECT_NAMES.filter((aspect) => tenureLeft(language, aspect) === 0)
    .map((aspect) => {
      const age = language.generation - (since[aspect] ?? -Infinity);
      return { aspect, ripeness: Math.min(1, age / TENURE[aspect]) * (1 + random.fraction()) };
    })
    .sort((a, b) => b.ripeness - a.ripeness)
    .flatMap(({ aspect }, rank) => {
      const others = ASPECTS[aspect].filter(
        (other) => other !== principleOn(hand, aspect) && !clashIn(hand, other),
      );
      return random
        .shuffle<Principle>(others)
        .map((principle, turn) => ({ principle, rank: turn * 10 + rank }));
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ principle }) => principle);
}

function* principleSuggestions(
  language: Language,
  principles: readonly Principle[],
  random: Random,
): Generator<Suggestion<ScriptChange> | Pause> {
  for (const principle of principles.slice(0, MOST_TRIALS)) {
    const trial = yield* reform(language, principle);
    if ('refusal' in trial) continue;
    yield suggestionOf(language, trial, random);
    return;
  }
}

/** A change to the whole hand when one is due, and changes to single glyphs: two in all. */
export function* suggestChanges(
  language: Language,
  random: Random,
  misread: readonly Word[],
): Generator<Suggestion<ScriptChange> | Pause> {
  const old = unfinished(language);
  const due = random.chance(old.length > 0 ? URGENCY.spread : URGENCY.fresh);
  const principles = old.length > 0 ? old : rivals(language, random);
  let left = 2;
  for (const source of [
    principleSuggestions(language, due ? principles : [], random),
    suggestRedrawings(language, random, misread),
  ]) {
    for (const suggestion of source) {
      yield suggestion;
      if (suggestion && --left === 0) return;
    }
  }
}
