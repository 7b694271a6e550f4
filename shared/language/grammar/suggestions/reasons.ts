import type { Random } from '../../../random.ts';
import type { Suggestion } from '../../change.ts';
import { counted, reasons } from '../../prose.ts';
import { renderPassage } from '../../translation/passage.ts';
import { isSweeping, matterOf } from '../changes/apply.ts';
import type { GrammarChange } from '../grammar.ts';
import { lexiconOf } from '../lexicon.ts';
import { type Argument, quoted, type Reasons, type Trial } from './argument.ts';
import { markerArgument } from './marker-reasons.ts';
import { precedentFor } from './precedents.ts';
import { sweepingArgument } from './sweeping-reasons.ts';

/** What the change does to the passage, and how long the old way has stood. */
function consequences({ before, after, change }: Trial): Omit<Argument, 'name'> {
  const [old, now] = [renderPassage(before), renderPassage(after)];
  const wordsOf = (passage: typeof old): string[] =>
    passage.flatMap(({ words }) => words.map(({ text }) => text));
  const saved = wordsOf(old).length - wordsOf(now).length;
  const letters = wordsOf(old).join('').length - wordsOf(now).join('').length;
  const longest = wordsOf(now).reduce((a, b) => (b.length > a.length ? b : a));
  const touched = old.filter(({ text }, at) => text !== now[at]?.text).length;
  const last = before.grammar.changed[matterOf(change)];
  const age = before.generation - (last ?? 0);
  return {
    merits: [
      saved > 0
        ? `the fable would be ${counted(saved, 'word')} shorter`
        : letters > 1 && `the fable would be ${letters} letters shorter`,
    ],
    drawbacks: [
      saved < 0 && `the fable would grow by ${counted(-saved, 'word')}`,
      longest.length > 8 && !wordsOf(old).includes(longest) && `${quoted(longest)} is a mouthful`,
      touched > 2 &&
        `${touched} of the fable’s ${old.length} sentences would have to be learnt again`,
      age > 30 && `the present way has served for ${age} generations`,
      last !== undefined && age < 10 && `we last changed this as lately as generation ${last}`,
    ],
  };
}

/** The case for and against a change, drawn from what it really does. */
export function argue(trial: Trial, random: Random): Suggestion<GrammarChange> {
  const { before, after, change } = trial;
  const own = isSweeping(change) ? sweepingArgument(trial) : markerArgument(trial);
  const general = consequences(trial);
  const recruit = after.grammar.particles.at(-1)?.wordIds[0];
  const precedent = precedentFor(
    change,
    after.grammar,
    (meaning) => lexiconOf(before.words).idOf(meaning) === recruit,
  );
  const choose = (all: Reasons, most: number): string[] => {
    const holding = reasons(...all);
    return [...holding.slice(0, 1), ...random.shuffle(holding.slice(1))].slice(0, most);
  };
  return {
    change,
    name: own.name,
    merits: choose([...own.merits, precedent, ...general.merits], 3),
    drawbacks: choose([...own.drawbacks, ...general.drawbacks], 2),
  };
}
