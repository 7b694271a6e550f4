import type { Suggestion } from '../language/change.ts';
import type { Language } from '../language/language.ts';
import { counted, listOf } from '../language/prose.ts';
import type { Random } from '../random.ts';
import { readGlyph } from './figure.ts';
import { inkOf } from './legibility.ts';
import { difference } from './likeness.ts';
import { named, percent } from './phrasing.ts';
import { ASPECT_NAMES, LORE, aspectOf, principleOn } from './principles.ts';
import { BATCH, TENURE, laggardsOf, reform, tenureLeft, usesOf } from './reform.ts';
import type { Reform, Rewrite } from './reform.ts';
import { ASPECTS } from './script.ts';
import type { Principle, ScriptChange } from './script.ts';

/** Above this share of glyphs left behind, finishing the present hand comes before anything new. */
const UNSETTLED_SHARE = 0.3;

const total = (
  rewrites: readonly Rewrite[],
  measure: (word: Rewrite['after']) => number,
): [number, number] => [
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
  const behind = laggardsOf(language).filter(({ aspects }) =>
    aspects.includes(aspectOf(principle)),
  );
  merits.push(
    fresh
      ? `it would show at once in ${leading}`
      : `${counted(behind.length, 'glyph')} in ${language.words.length} ${behind.length === 1 ? 'has' : 'have'} yet to follow it`,
  );
  if (!fresh) merits.push(`${leading} would at last match the rest of the page`);

  const [strokes, strokesAfter] = total(rewrites, ({ glyph }) => glyph.length);
  const among = `over ${counted(rewrites.length, 'glyph')}`;
  if (strokesAfter < strokes)
    merits.push(`it saves ${counted(strokes - strokesAfter, 'stroke')} ${among}`);
  if (strokesAfter > strokes)
    drawbacks.push(`it adds ${counted(strokesAfter - strokes, 'stroke')} ${among}`);

  const [ink, inkAfter] = total(rewrites, ({ glyph }) => inkOf(readGlyph(glyph)));
  if (inkAfter < ink * 0.97)
    merits.push(`the pen travels ${percent(1 - inkAfter / ink)} less ${among}`);
  if (inkAfter > ink * 1.03)
    drawbacks.push(`the pen travels ${percent(inkAfter / ink - 1)} further ${among}`);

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
  if (left > 0) drawbacks.push(`${left} other glyphs would keep the old manner for now`);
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

/** The principles in force that some glyphs have yet to follow, in a random order that favours the neediest. */
function unfinished(language: Language, random: Random): Principle[] {
  const behind = laggardsOf(language).flatMap(({ aspects }) => aspects);
  return ASPECT_NAMES.map((aspect) => ({
    principle: principleOn(language.script.hand, aspect),
    need: behind.filter((other) => other === aspect).length * (0.5 + random.fraction()),
  }))
    .filter(({ need }) => need > 0)
    .sort((a, b) => b.need - a.need)
    .map(({ principle }) => principle);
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
      const others = ASPECTS[aspect].filter((other) => other !== principleOn(hand, aspect));
      return random
        .shuffle<Principle>(others)
        .map((principle, turn) => ({ principle, rank: turn * 10 + rank }));
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ principle }) => principle);
}

/** At most two, since each is a batch of glyphs to write: one new principle and one to carry further. */
export function* suggestPrinciples(
  language: Language,
  random: Random,
): Generator<Suggestion<ScriptChange>> {
  const behind = laggardsOf(language).length;
  const [old, fresh] = [unfinished(language, random), rivals(language, random)];
  let kinds = behind < BATCH / 2 ? [fresh, old] : random.shuffle([old, fresh]);
  if (behind > language.words.length * UNSETTLED_SHARE) {
    kinds = random.chance(0.25) ? [old, fresh] : [[...old, ...fresh]];
  }
  for (const principles of kinds) {
    for (const principle of principles) {
      const trial = reform(language, principle);
      if ('refusal' in trial) continue;
      yield suggestionOf(language, trial, random);
      break;
    }
  }
}
