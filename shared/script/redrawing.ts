import type { Language } from '../language/language.ts';
import { listOf } from '../language/prose.ts';
import type { Word } from '../language/word.ts';
import type { Random } from '../random.ts';
import { judgeGlyph } from './criticism.ts';
import { DEEDS } from './deeds.ts';
import { ductusOf, exemplarOf } from './exemplar.ts';
import { sameGlyph } from './figure.ts';
import type { Glyph } from './glyph.ts';
import { difference, pageOf } from './likeness.ts';
import { LORE } from './lore.ts';
import { principleOn } from './principles.ts';
import { lagOf, usesOf } from './reform.ts';
import { BENDS, MARKS, TURNS, areRivals, asSketch, revised, revisionsOf } from './revisions.ts';
import type { Revision } from './revisions.ts';
import type { Habit } from './script.ts';
import { copyOf } from './wear/copy.ts';

export { judgeGlyph };
export { describeGlyph } from './description.ts';

/** A revision that moves less of the ink than this, and keeps every stroke, cannot be seen. */
const VISIBLE_SHARE = 0.03;

/** A glyph that is nearly symmetrical does not look turned. */
const VISIBLE_TURN = 0.25;

/** For how many generations a word counts as new, and a redrawn glyph is left in peace. */
const NEW_FOR = 3;
const REST = 12;

/** How often the draughtsman looks for an idea that the critic will like, and among how many. */
const CAUTION = 2 / 3;
const MOST_SKETCHES = 2;

/** New words first, then by lot among the rest, weighted by use. */
export function wordsToRedraw(language: Language, count: number, random: Random): string[] {
  const { generation, words } = language;
  const isNew = (word: Word): boolean =>
    !word.ductus && word.lineage[0].generation > Math.max(0, generation - NEW_FOR);
  const isResting = (word: Word): boolean =>
    word.lineage.some((stage) => stage.glyph && stage.generation > Math.max(0, generation - REST));
  // One place is kept for an old word, so that a flood of coinages does not stop all other change.
  const chosen = words
    .filter(isNew)
    .reverse()
    .slice(0, Math.max(1, count - 1));
  const weights = words.map((word) => (1 + usesOf(language, word)) * (isResting(word) ? 0.05 : 1));
  while (chosen.length < Math.min(count, words.length)) {
    const others = [...words.entries()].filter(([, word]) => !chosen.includes(word));
    chosen.push(random.weighted(others, ([at]) => weights[at] ?? 0)[1]);
  }
  return chosen.slice(0, count).map(({ id }) => id);
}

function weightOf(
  { gained, lost }: Revision,
  word: Word,
  behind: boolean,
  confusable: boolean,
): number {
  if (!gained) return lost ? 4 : Number(behind) * 30;
  // A mark that every other glyph had would tell nothing apart.
  if (MARKS.includes(gained) && !(confusable && word.glyph.length < 5)) return 0;
  // Bending a glyph of many parts only makes it look careless.
  return DEEDS[gained].weight * (BENDS.includes(gained) && word.parts.length > 0 ? 0.1 : 1);
}

/** Whether the habits that a revision names make a difference to this word that can be seen. */
function shows(word: Word, after: Word, { gained, lost }: Revision): boolean {
  const { habits, hand } = ductusOf(after);
  const stands = (without: readonly Habit[]): boolean => {
    const other = copyOf(exemplarOf(after), without, hand);
    if (other.length !== after.glyph.length) return true;
    return gained === 'unclosed' || lost === 'unclosed'
      ? !sameGlyph(other, after.glyph)
      : difference(other, after.glyph) >=
          (gained && TURNS.includes(gained) ? VISIBLE_TURN : VISIBLE_SHARE);
  };
  if (gained) return stands(habits.filter((habit) => habit !== gained));
  return !lost || stands([...habits, lost]);
}

interface Sketch {
  glyph: Glyph;
  /** What the draughtsman says was done: "I laid it on its side". */
  intent: string;
}

function deedsOf(language: Language, word: Word, idea: Revision, random: Random): string[] {
  const { gained, lost } = idea;
  const { hand } = language.script;
  const behind = lagOf(word, hand).at(0);
  if (!gained && !lost && behind)
    return [`redrew it to match the others, now that ${LORE[principleOn(hand, behind)].rule}`];
  const implied = gained && lost && !MARKS.includes(gained) && areRivals(gained, lost);
  return [
    ...(lost && !implied ? [DEEDS[lost].lost] : []),
    ...(gained ? [random.pick(DEEDS[gained].gained)] : []),
  ];
}

/** Each visible revision of a word's glyph that is none of those `seen`, the likeliest first. */
function* sketchesOf(
  language: Language,
  word: Word,
  seen: readonly Glyph[],
  random: Random,
): Generator<{ glyph: Glyph; deeds: string[] }> {
  const behind = lagOf(word, language.script.hand).length > 0;
  const confusable = pageOf(language.words).neighbourOf(word.glyph, word.id) !== undefined;
  const weigh = (idea: Revision): number => weightOf(idea, word, behind, confusable);
  for (let ideas = revisionsOf(word).filter(weigh); ideas.length > 0;) {
    const idea = random.weighted(ideas, weigh);
    ideas = ideas.filter((other) => other !== idea);
    const after = revised(language, word, idea);
    if (after && !seen.some((glyph) => sameGlyph(glyph, after.glyph)) && shows(word, after, idea))
      yield { glyph: asSketch(after.glyph, idea), deeds: deedsOf(language, word, idea, random) };
  }
}

/**
 * The built-in draughtsman's next idea for a word's glyph, other than `current` and those `tried`,
 * or null if there is none. Each idea starts from the glyph as it stands in the language.
 */
export function reviseGlyph(
  language: Language,
  wordId: string,
  current: Glyph,
  random: Random,
  tried: readonly Glyph[] = [],
): Sketch | null {
  const word = language.words.find(({ id }) => id === wordId);
  if (!word) return null;
  const anew = sameGlyph(current, word.glyph) ? '' : 'began again and ';
  let patience = random.chance(CAUTION) ? MOST_SKETCHES : 1;
  let sketch: Sketch | null = null;
  for (const { glyph, deeds } of sketchesOf(
    language,
    word,
    [word.glyph, current, ...tried],
    random,
  )) {
    sketch = { glyph, intent: `I ${anew}${listOf(deeds)}` };
    if (--patience === 0 || judgeGlyph(language, wordId, current, glyph).good) break;
  }
  return sketch;
}
