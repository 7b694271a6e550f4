import { z } from 'zod';
import { type Inflection, morphologySchema } from '../morphology/morphology.ts';
import { type Feature, FEATURES } from './features.ts';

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
  /** Oldest first. A feature that is being renewed has two markers at once. */
  particles: z.array(particleSchema).readonly(),
  morphology: morphologySchema,
  /** The generation in which each feature, or each matter of order, last changed. */
  changed: z.record(z.string(), z.int()),
  /** The meanings in the passage for which the first words had no word. */
  gaps: z.array(z.string()).readonly(),
});
export type Grammar = z.infer<typeof grammarSchema>;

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
      'level',
      'concord',
      'clause-order',
      'modifier-order',
      'possessor-order',
      'adposition-side',
    ])
    .describe(
      'affix: a particle wears into an affix. renew: a word becomes a new particle. lose: the ' +
        'older marker goes. simplify: a marker gets shorter. move: a particle changes side. ' +
        'fuse: two affixes merge. ablaut: a suffix becomes a vowel change. reduplicate: a ' +
        'syllable is doubled. level: irregular forms go. concord: modifiers start or stop agreeing.',
    ),
  feature: z.enum(FEATURES).describe('What is marked. Changes of order ignore it.'),
  side: sideSchema.describe('Where the marker, modifier or owner goes.'),
  order: z.enum(CLAUSE_ORDERS).describe('For clause-order only.'),
  word: z.string().describe('For renew only: the word that takes the job. Otherwise empty.'),
});
export type GrammarChange = z.infer<typeof grammarChangeSchema>;

export function particlesOf(grammar: Grammar, feature: Feature): Particle[] {
  return grammar.particles.filter((particle) => particle.feature === feature);
}

/** The feature's own inflection, as opposed to any that it has fused into. */
export function inflectionOf(grammar: Grammar, feature: Feature): Inflection | undefined {
  return grammar.morphology.inflections.find(
    ({ features }) => features.length === 1 && features[0] === feature,
  );
}

export function markerCount(grammar: Grammar, feature: Feature): number {
  return particlesOf(grammar, feature).length + (inflectionOf(grammar, feature) ? 1 : 0);
}

export function objectFirst({ clauseOrder }: Grammar): boolean {
  return clauseOrder.indexOf('O') < clauseOrder.indexOf('V');
}
