import type { Language } from '../language/language.ts';
import { listOf } from '../language/prose.ts';
import type { Word } from '../language/word.ts';
import type { Random } from '../random.ts';
import { ductusOf, exemplarOf } from './exemplar.ts';
import { sameGlyph } from './figure.ts';
import type { Glyph } from './glyph.ts';
import { difference, neighbourOf } from './likeness.ts';
import { LORE, principleOn } from './principles.ts';
import { lagOf, usesOf } from './reform.ts';
import { BENDS, MARKS, areRivals, revised, revisionsOf } from './revisions.ts';
import type { Revision } from './revisions.ts';
import type { Habit } from './script.ts';
import { copyOf } from './wear/copy.ts';

export { judgeGlyph } from './criticism.ts';
export { describeGlyph } from './description.ts';

/** A revision that moves less of the ink than this, and keeps every stroke, cannot be seen. */
const VISIBLE_SHARE = 0.03;

/** For how many generations a word counts as new, and a redrawn glyph is left in peace. */
const NEW_FOR = 3;
const REST = 12;

const DEEDS: Record<Habit, { gained: readonly string[]; lost: string; weight: number }> = {
  pruned: {
    gained: ['left out a stroke that it can do without', 'dropped one of the slighter strokes'],
    lost: 'put back the missing stroke',
    weight: 6,
  },
  linked: {
    gained: ['ran one stroke into the next', 'kept the pen down between strokes'],
    lost: 'parted the joined strokes',
    weight: 6,
  },
  unclosed: {
    gained: ['lifted the pen before the loop had closed', 'left a gap in the outline'],
    lost: 'closed the gap again',
    weight: 1.5,
  },
  mirrored: {
    gained: ['turned it to face the other way', 'wrote it from the other side'],
    lost: 'turned it back to face its old way',
    weight: 1,
  },
  raised: {
    gained: ['raised its middle', 'gave the lower half more room'],
    lost: 'brought its middle back down',
    weight: 1,
  },
  lowered: {
    gained: ['let its middle sink', 'gave the upper half more room'],
    lost: 'lifted its middle again',
    weight: 1,
  },
  waisted: {
    gained: ['drew it in at the waist', 'pinched its sides'],
    lost: 'let out its waist',
    weight: 0.7,
  },
  flared: {
    gained: ['narrowed it towards the foot', 'drew in its base'],
    lost: 'widened its base again',
    weight: 0.7,
  },
  underlined: {
    gained: ['set it on a line', 'ruled a stroke beneath it'],
    lost: 'took away the line beneath it',
    weight: 0.1,
  },
  crowned: {
    gained: ['put a dot over it', 'marked it with a dot above'],
    lost: 'took away the dot above it',
    weight: 0.1,
  },
};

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
  while (chosen.length < Math.min(count, words.length)) {
    const others = words.filter((word) => !chosen.includes(word));
    chosen.push(
      random.weighted(
        others,
        (word) => (1 + usesOf(language, word)) * (isResting(word) ? 0.05 : 1),
      ),
    );
  }
  return chosen.slice(0, count).map(({ id }) => id);
}

function weightOf(
  { gained, lost }: Revision,
  word: Word,
  behind: boolean,
  confusable: boolean,
): number {
  if (!gained) return lost ? 4 : Number(behind) * 12;
  if (MARKS.includes(gained) && confusable && word.glyph.length < 5) return 2;
  // Bending a glyph of many parts only makes it look careless.
  return DEEDS[gained].weight * (BENDS.includes(gained) && word.parts.length > 0 ? 0.1 : 1);
}

/** Whether the habits that a revision names make a difference to this word that can be seen. */
function shows(word: Word, after: Word, { gained, lost }: Revision): boolean {
  const { habits, hand } = ductusOf(after);
  const stands = (without: readonly Habit[]): boolean => {
    const other = copyOf(exemplarOf(word), without, hand);
    if (other.length !== after.glyph.length) return true;
    return gained === 'unclosed' || lost === 'unclosed'
      ? !sameGlyph(other, after.glyph)
      : difference(other, after.glyph) >= VISIBLE_SHARE;
  };
  if (gained) return stands(habits.filter((habit) => habit !== gained));
  return !lost || stands([...habits, lost]);
}

/**
 * The built-in draughtsman's next idea for a word's glyph, other than `current` and those
 * `rejected`, or null if there is none. Each idea starts from the glyph as it stands in the language, not from the last draft.
 */
export function reviseGlyph(
  language: Language,
  wordId: string,
  current: Glyph,
  random: Random,
  rejected: readonly Glyph[] = [],
): { glyph: Glyph; intent: string } | null {
  const word = language.words.find(({ id }) => id === wordId);
  if (!word) return null;
  const { hand } = language.script;
  const behind = lagOf(word, hand).at(0);
  const neighbour = neighbourOf(word.glyph, language.words, wordId);
  const seen = [word.glyph, current, ...rejected];
  let ideas = revisionsOf(word);
  while (ideas.length > 0) {
    const idea = random.weighted(ideas, (it) =>
      weightOf(it, word, behind !== undefined, neighbour !== undefined),
    );
    ideas = ideas.filter((other) => other !== idea);
    const after = revised(language, word, idea);
    if (!after || seen.some((glyph) => sameGlyph(glyph, after.glyph))) continue;
    if (!shows(word, after, idea)) continue;
    const { gained, lost } = idea;
    const implied = gained && lost && BENDS.includes(gained) && areRivals(gained, lost);
    const deeds = [
      ...(lost && !implied ? [DEEDS[lost].lost] : []),
      ...(gained ? [random.pick(DEEDS[gained].gained)] : []),
    ];
    if (deeds.length === 0 && behind)
      deeds.push(`wrote it in today’s hand, where ${LORE[principleOn(hand, behind)].rule}`);
    if (deeds.length === 0) continue;
    const anew = sameGlyph(current, word.glyph) ? '' : 'began again and ';
    return { glyph: after.glyph, intent: `I ${anew}${listOf(deeds)}` };
  }
  return null;
}
