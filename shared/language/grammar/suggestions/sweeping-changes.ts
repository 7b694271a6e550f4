import { opposite } from '../changes/edit.ts';
import { isAdposition } from '../changes/order.ts';
import {
  CLAUSE_ORDERS,
  type ClauseOrder,
  type Grammar,
  type GrammarChange,
  inflectionOf,
  objectFirst,
  type Side,
} from '../grammar.ts';

/** A change, and how likely it is against the others. */
export type Candidate = readonly [
  weight: number,
  change: Pick<GrammarChange, 'kind'> & Partial<GrammarChange>,
];

/** One part moves at a time, and the orders that most languages have pull hardest. */
const NEXT_ORDERS: Readonly<Record<ClauseOrder, Partial<Record<ClauseOrder, number>>>> = {
  SVO: { SOV: 0.35, VSO: 0.15 },
  SOV: { SVO: 0.1, OVS: 0.01, OSV: 0.005 },
  VSO: { SVO: 0.25, VOS: 0.08 },
  VOS: { SVO: 0.6, VSO: 0.4 },
  OVS: { SOV: 1.5, VOS: 0.2 },
  OSV: { SOV: 2 },
};

/** Orders drift towards harmony: what comes before the verb tends to come before the noun. */
export function sweepingCandidates(grammar: Grammar): Candidate[] {
  const harmonic: Side = objectFirst(grammar) ? 'before' : 'after';
  const pull = (side: Side): number => (side === harmonic ? 0.02 : 1);
  const strays = grammar.particles.filter((each) => isAdposition(each) && each.place === harmonic);
  const isBinding = grammar.tide === 'binding';
  const showsPerson = inflectionOf(grammar, 'p1') && inflectionOf(grammar, 'p2');
  const dropping = grammar.dropsPronouns ? (isBinding ? 0 : 0.2) : showsPerson ? 1 : 0;
  return [
    ...CLAUSE_ORDERS.map((order): Candidate => [
      NEXT_ORDERS[grammar.clauseOrder][order] ?? 0,
      { kind: 'clause-order', order },
    ]),
    [pull(grammar.modifiers) / 2, { kind: 'modifier-order', side: opposite(grammar.modifiers) }],
    [pull(grammar.possessor), { kind: 'possessor-order', side: opposite(grammar.possessor) }],
    [strays.length * 0.8, { kind: 'adposition-side', side: opposite(harmonic) }],
    [isBinding === grammar.concord ? 0.02 : 0.25, { kind: 'concord' }],
    [dropping, { kind: 'pronoun-drop' }],
  ];
}
