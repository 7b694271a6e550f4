import { z } from 'zod';
import { memo } from '../memo.ts';
import { type Inflection, morphologySchema } from '../morphology/morphology.ts';
import { type Feature, FEATURES, hasOwnWord } from './features.ts';

export const CLAUSE_ORDERS = ['SVO', 'SOV', 'VSO', 'VOS', 'OVS', 'OSV'] as const;
export type ClauseOrder = (typeof CLAUSE_ORDERS)[number];

const sideSchema = z.enum(['before', 'after']);
export type Side = z.infer<typeof sideSchema>;

/** One or more free words that mark a feature. */
const particleSchema = z.object({
  feature: z.enum(FEATURES),
  wordIds: z.array(z.string()).min(1).readonly(),
  /** Beside its noun phrase or verb, or at an edge of the sentence. */
  place: z.enum(['before', 'after', 'start', 'end']),
  /** Left out after a bare "I" or "you", as li is, or beside a single word, as pi is. */
  sparing: z.boolean(),
});
export type Particle = z.infer<typeof particleSchema>;

export const grammarSchema = z.object({
  clauseOrder: z.enum(CLAUSE_ORDERS),
  modifiers: sideSchema,
  possessor: sideSchema,
  /** Whether a modifier repeats the inflections of its noun. */
  concord: z.boolean(),
  /** Whether "I" and "you" go unsaid where the verb shows them. */
  dropsPronouns: z.boolean(),
  /** Over the centuries a language binds its particles into affixes, then sheds them again. */
  tide: z.enum(['binding', 'shedding']),
  /** Oldest first. A feature that is being renewed has two markers at once. */
  particles: z.array(particleSchema).readonly(),
  morphology: morphologySchema,
  /** The generation in which each feature, or each matter of order, last changed. */
  changed: z.record(z.string(), z.int()),
  /** The last few words to be made particles or affixes, which are not called on again at once. */
  recruited: z.array(z.string()).readonly(),
  /** The meanings in the passage for which the first words had no word. */
  gaps: z.array(z.string()).readonly(),
});
export type Grammar = z.infer<typeof grammarSchema>;

/** Speakers keep only so many irregular forms. */
export const MAX_EXCEPTIONS = 6;

export const grammarChangeSchema = z.object({
  kind: z
    .enum([
      'affix',
      'renew',
      'lose',
      'simplify',
      'move',
      'fuse',
      'ablaut',
      'reduplicate',
      'contract',
      'level',
      'concord',
      'pronoun-drop',
      'clause-order',
      'modifier-order',
      'possessor-order',
      'adposition-side',
    ])
    .describe(
      'affix: a particle wears into an affix. renew: a word becomes a new particle. lose: the ' +
        'older marker goes. simplify: a marker gets shorter. move: a particle changes side. ' +
        'fuse: two affixes merge. ablaut: a suffix becomes a vowel change. reduplicate: a ' +
        'syllable is doubled. contract: a common word turns irregular. level: irregular forms go. ' +
        'concord: modifiers start or stop agreeing. pronoun-drop: "I" and "you" go unsaid, or return.',
    ),
  feature: z.enum(FEATURES).describe('What is marked. Changes of order ignore it.'),
  side: sideSchema.describe('Where the marker, modifier or owner goes.'),
  order: z.enum(CLAUSE_ORDERS).describe('For clause-order only.'),
  word: z.string().describe('For renew only: the word that takes the job. Otherwise empty.'),
});
export type GrammarChange = z.infer<typeof grammarChangeSchema>;

const markersOf = memo(({ particles, morphology }: Grammar) => {
  const markers = new Map<string, { particles: Particle[]; inflection?: Inflection }>(
    FEATURES.map((feature) => [feature, { particles: [] }]),
  );
  for (const particle of particles) markers.get(particle.feature)?.particles.push(particle);
  for (const inflection of morphology.inflections) {
    const own = markers.get(inflection.features.join());
    if (own) own.inflection = inflection;
  }
  return markers;
});

export function particlesOf(grammar: Grammar, feature: Feature): readonly Particle[] {
  return markersOf(grammar).get(feature)?.particles ?? [];
}

/** The feature's own inflection, as opposed to any that it has fused into. */
export function inflectionOf(grammar: Grammar, feature: Feature): Inflection | undefined {
  return markersOf(grammar).get(feature)?.inflection;
}

export function markerCount(grammar: Grammar, feature: Feature): number {
  return particlesOf(grammar, feature).length + (inflectionOf(grammar, feature) ? 1 : 0);
}

/** Whether the language can do with no marker at all for this feature. */
export function isDispensable(grammar: Grammar, feature: Feature): boolean {
  // Unless the verb parts them, the doer and the object need a mark on one or the other.
  if (feature === 'accusative') {
    return grammar.clauseOrder === 'SVO' || markerCount(grammar, 'ergative') > 0;
  }
  if (feature === 'ergative') {
    return grammar.clauseOrder === 'SVO' || markerCount(grammar, 'accusative') > 0;
  }
  return feature === 'predicate' || hasOwnWord(feature);
}

export function objectFirst({ clauseOrder }: Grammar): boolean {
  return clauseOrder.indexOf('O') < clauseOrder.indexOf('V');
}
