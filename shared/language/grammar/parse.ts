import type { Heard } from './hear.ts';
import { layoutsOf, type Slot } from './layout.ts';
import type { Speech } from './lexicon.ts';
import type { Meaning } from './meaning.ts';
import { judgeClause } from './parsing/judge.ts';
import { COST, isBare, type Search } from './parsing/search.ts';
import { weigh } from './parsing/surprise.ts';
import { listsAt, MAX_OWNERS, walk } from './parsing/walk.ts';

/** The search is run again with more tolerance until it finds a reading. */
const TOLERANCES = [1.5, 4, 9, 24];

interface Understanding {
  meaning: Meaning;
  /** 0 for a sentence in which nothing surprised the reader. */
  cost: number;
}

function bestReading(search: Search): Understanding | null {
  const isWhole = ({ at }: { at: number }): boolean => at === search.words.length;
  const clauses = (['clause', 'modalClause'] as const)
    .flatMap((kind) => walk(search, { kind, owners: MAX_OWNERS }, 0))
    .filter(isWhole)
    .flatMap((done) => judgeClause(search.speech, done) ?? []);
  const fragments = listsAt(search, 0, undefined)
    .filter(isWhole)
    .map(({ phrase, cost }) => ({ meaning: phrase, cost: cost + COST.fragment }));
  const [best] = [...clauses, ...fragments].sort((a, b) => a.cost - b.cost);
  return best && best.cost <= search.tolerance ? best : null;
}

/** The least surprising meaning of a sentence, given every reading of each of its words. */
export function parse(speech: Speech, heard: readonly (readonly Heard[])[]): Understanding | null {
  if (heard.some((readings) => readings.length === 0)) return null;
  const words = heard.map((readings) => readings.map((each) => weigh(speech, each)));
  const isPossible = (slot: Slot): boolean =>
    typeof slot === 'string' ||
    slot.wordIds.every((id) => words.some((readings) => isBare(readings, id)));
  const { phrase, clause, modalClause } = layoutsOf(speech.grammar);
  const layouts = {
    phrase: phrase.filter(isPossible),
    clause: clause.filter(isPossible),
    modalClause: modalClause.filter(isPossible),
  };
  for (const tolerance of TOLERANCES) {
    const best = bestReading({ speech, words, layouts, tolerance, phrases: new Map() });
    // Anything finer than a tenth only served to settle ties.
    if (best) return { meaning: best.meaning, cost: Math.abs(Math.round(best.cost * 10) / 10) };
  }
  return null;
}
