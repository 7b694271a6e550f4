import type { Random } from '../../../random.ts';
import type { Language } from '../../language.ts';
import { isAffix } from '../../morphology/morphology.ts';
import { verbStack } from '../changes/affixes.ts';
import { isSweeping, matterOf } from '../changes/apply.ts';
import { opposite } from '../changes/edit.ts';
import { isAdposition } from '../changes/order.ts';
import { recruitsFor } from '../changes/particles.ts';
import { irregularityOf, STEM_FEATURES } from '../changes/stems.ts';
import { type Feature, FEATURES, hostOf, isOneOf, MOODS, PERSONS } from '../features.ts';
import {
  type ClauseOrder,
  type Grammar,
  type GrammarChange,
  inflectionOf,
  markerCount,
  objectFirst,
  particlesOf,
  type Side,
} from '../grammar.ts';
import { lexiconOf } from '../lexicon.ts';
import { isDispensable } from '../upkeep.ts';

type Candidate = readonly [weight: number, change: Partial<GrammarChange>];

/** One part moves at a time, and the orders that most languages have pull hardest. */
const NEXT_ORDERS: Readonly<Record<ClauseOrder, Partial<Record<ClauseOrder, number>>>> = {
  SVO: { SOV: 0.6, VSO: 0.3 },
  SOV: { SVO: 0.4, OVS: 0.04, OSV: 0.02 },
  VSO: { SVO: 0.8, VOS: 0.2 },
  VOS: { SVO: 1, VSO: 0.6 },
  OVS: { SOV: 1.5, VOS: 0.2 },
  OSV: { SOV: 2 },
};

/** Generations before a change is proposed again: for an order, and for a marker. */
const REST = { sweeping: 80, marker: 20 };

/** Orders drift towards harmony: what comes before the verb tends to come before the noun. */
function orderCandidates(grammar: Grammar): Candidate[] {
  const harmonic: Side = objectFirst(grammar) ? 'before' : 'after';
  const pull = (side: Side): number => (side === harmonic ? 0.03 : 1.5);
  const strays = grammar.particles.filter((each) => isAdposition(each) && each.place === harmonic);
  return [
    ...Object.entries(NEXT_ORDERS[grammar.clauseOrder]).map(([order, weight]): Candidate => [
      weight,
      { kind: 'clause-order', order: order as ClauseOrder },
    ]),
    [pull(grammar.modifiers) / 2, { kind: 'modifier-order', side: opposite(grammar.modifiers) }],
    [pull(grammar.possessor), { kind: 'possessor-order', side: opposite(grammar.possessor) }],
    [strays.length * 0.6, { kind: 'adposition-side', side: opposite(harmonic) }],
    [0.25, { kind: 'concord' }],
  ];
}

function usualSide(grammar: Grammar, feature: Feature, random: Random): Side {
  if (feature === 'genitive') return opposite(grammar.possessor);
  if (feature === 'predicate') return 'before';
  if (hostOf(feature) === 'noun' && feature !== 'plural')
    return objectFirst(grammar) ? 'after' : 'before';
  return objectFirst(grammar) || random.chance(0.6) ? 'after' : 'before';
}

function renewals(
  language: Language,
  feature: Feature,
  weight: number,
  random: Random,
): Candidate[] {
  const { usual, other } = recruitsFor(language, feature);
  const side = usualSide(language.grammar, feature, random);
  const words = [...random.shuffle(usual).slice(0, 2), ...random.shuffle(other).slice(0, 1)];
  return words.map((word) => [
    usual.includes(word) ? weight / 2 : weight / 50,
    { kind: 'renew', feature, side, word: lexiconOf(language.words).spelling(word.id) },
  ]);
}

/** Person and mood have no particle: the pronoun or the auxiliary itself is what wears down. */
function ownWordCandidates(grammar: Grammar, feature: Feature): Candidate[] {
  const kin = (isOneOf(PERSONS, feature) ? PERSONS : MOODS).flatMap(
    (each) => inflectionOf(grammar, each) ?? [],
  );
  if (inflectionOf(grammar, feature))
    return [[verbStack(grammar) > 2 ? 0.35 : 0.1, { kind: 'lose', feature }]];
  const verbFirst = isOneOf(PERSONS, feature)
    ? !grammar.clauseOrder.startsWith('SV')
    : objectFirst(grammar);
  const suffix = kin[0] ? kin[0].process.kind === 'suffix' : verbFirst;
  return [
    [kin.length > 0 ? 1 : 0.2, { kind: 'affix', feature, side: suffix ? 'after' : 'before' }],
  ];
}

/** The cycle: a word becomes a particle, the particle an affix; a new word props that up and ousts it. */
function cycleCandidates(language: Language, feature: Feature, random: Random): Candidate[] {
  const { grammar } = language;
  const [particle] = particlesOf(grammar, feature);
  const markers = markerCount(grammar, feature);
  if (markers > 1) return [[3, { kind: 'lose', feature }]];

  const doubled = FEATURES.filter((each) => markerCount(grammar, each) > 1).length;
  const renewing = (weight: number): Candidate[] =>
    renewals(language, feature, weight / (1 + doubled * doubled), random);
  const losing: Candidate = [isDispensable(grammar, feature) ? 0.3 : 0, { kind: 'lose', feature }];
  const process = inflectionOf(grammar, feature)?.process;
  if (process) return [losing, ...renewing(isAffix(process) && process.form.length < 2 ? 1 : 0.35)];
  if (!particle) return renewing(feature === 'predicate' ? 0.03 : 0.6);

  if (particle.wordIds.length > 1) return [[3, { kind: 'simplify', feature }]];
  const { place } = particle;
  if (place === 'start' || place === 'end') {
    return [[2, { kind: 'move', feature, side: usualSide(grammar, feature, random) }]];
  }
  // Suffixes are far commoner than prefixes, above all for case.
  const wearing = place === 'after' ? 1.6 : hostOf(feature) === 'noun' ? 0.3 : 0.9;
  return [
    [wearing, { kind: 'affix', feature, side: place }],
    [particle.sparing ? 0.5 : 0, { kind: 'simplify', feature }],
    [
      feature === 'negative' || feature === 'plural' ? 0.1 : 0,
      { kind: 'move', feature, side: opposite(place) },
    ],
    losing,
    ...renewing(feature === 'negative' ? 0.7 : 0.2),
  ];
}

function reshapingCandidates(language: Language, feature: Feature): Candidate[] {
  const inStem = STEM_FEATURES.includes(feature) ? 1 : 0;
  if (markerCount(language.grammar, feature) > 1) return [];
  if (!inflectionOf(language.grammar, feature))
    return [[inStem * 0.12, { kind: 'reduplicate', feature }]];
  return [
    [0.35, { kind: 'simplify', feature }],
    [0.35, { kind: 'fuse', feature }],
    [inStem * 0.5, { kind: 'ablaut', feature }],
    [irregularityOf(language, feature) * 0.25, { kind: 'level', feature }],
  ];
}

function ripeness({ grammar, generation }: Language, change: GrammarChange): number {
  const last = grammar.changed[matterOf(change)];
  if (last === undefined) return isSweeping(change) ? Math.min(1, generation / 10) : 1;
  const age = generation - last;
  if (isSweeping(change))
    return age < REST.sweeping ? 0 : Math.min(1, (age - REST.sweeping) / REST.sweeping);
  return Math.min(1, ((age + 1) / REST.marker) ** 2);
}

/** Every change that the state of the grammar invites, drawn by lot with the likeliest favoured. */
export function likelyChanges(language: Language, random: Random): GrammarChange[] {
  const { grammar } = language;
  const blank: GrammarChange = {
    kind: 'affix',
    feature: 'plural',
    side: 'after',
    order: grammar.clauseOrder,
    word: '',
  };
  const candidates = [
    ...orderCandidates(grammar),
    ...FEATURES.flatMap((feature) => [
      ...(isOneOf([...MOODS, ...PERSONS], feature)
        ? ownWordCandidates(grammar, feature)
        : cycleCandidates(language, feature, random)),
      ...reshapingCandidates(language, feature),
    ]),
  ];
  return candidates
    .map(([weight, fields]) => {
      const change = { ...blank, ...fields };
      return {
        change,
        wait: -Math.log(1 - random.fraction()) / (weight * ripeness(language, change)),
      };
    })
    .filter(({ wait }) => Number.isFinite(wait))
    .sort((a, b) => a.wait - b.wait)
    .map(({ change }) => change);
}
