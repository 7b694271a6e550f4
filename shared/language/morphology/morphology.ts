import { z } from 'zod';
import { type Form, formSchema } from '../word.ts';

const names = z.array(z.string()).readonly();

const affixSchema = z.object({
  kind: z.enum(['prefix', 'suffix']),
  form: formSchema,
  /** By the sound at the stem's edge: what that sound and the affix become together. */
  alternations: z.record(z.string(), formSchema),
});
export type Affix = z.infer<typeof affixSchema>;

const processSchema = z.union([
  affixSchema,
  z.object({ kind: z.literal('ablaut'), vowel: z.string() }),
  z.object({ kind: z.literal('reduplication'), of: z.enum(['vowel', 'syllable']) }),
]);
export type Process = z.infer<typeof processSchema>;

const inflectionSchema = z.object({
  /** With two features it is a fused marker, and takes the place of both their own. */
  features: names,
  process: processSchema,
  /** The spelling of the word that wore down into it. */
  origin: z.string().optional(),
});
export type Inflection = z.infer<typeof inflectionSchema>;

export const morphologySchema = z.object({
  /** Every feature, by category. A word takes at most one from each. */
  categories: z.record(z.string(), names),
  /** From the stem outwards. A feature that has none leaves the word as it is. */
  inflections: z.array(inflectionSchema).readonly(),
  /** Ablaut to the vowel a word already has adds its partner, or without one becomes a suffix. */
  partners: z.record(z.string(), z.string()),
  /** Epenthesis: tried in turn wherever an affix would break the phonotactics. */
  links: z.array(formSchema).readonly(),
  /** Irregular forms. A null form says that the word never takes the feature. */
  exceptions: z
    .array(z.object({ root: z.string(), feature: z.string(), form: formSchema.nullable() }))
    .readonly(),
});
export type Morphology = z.infer<typeof morphologySchema>;

/** A morphology with as much of a phonology as it takes to run it. */
export interface Inflector {
  morphology: Morphology;
  vowels: readonly string[];
  allows: (form: Form) => boolean;
  /** The last resort, when no link makes a form legal. */
  mend: (form: Form) => Form;
}

export function isAffix(process: Process): process is Affix {
  return process.kind === 'prefix' || process.kind === 'suffix';
}

/** The inflections that mark these features, from the stem outwards. */
export function inflectionsFor(morphology: Morphology, features: readonly string[]): Inflection[] {
  const matching = morphology.inflections.filter((inflection) =>
    inflection.features.every((feature) => features.includes(feature)),
  );
  const fused = matching.find((inflection) => inflection.features.length > 1);
  if (!fused) return matching;
  return matching.filter(
    (inflection) =>
      inflection === fused ||
      inflection.features.every((feature) => !fused.features.includes(feature)),
  );
}

/** The first category from which more than one feature is asked, if there is one. */
export function clashIn(morphology: Morphology, features: readonly string[]): string | undefined {
  for (const category in morphology.categories) {
    let asked = 0;
    for (const feature of features) if (morphology.categories[category]?.includes(feature)) asked++;
    if (asked > 1) return category;
  }
  return undefined;
}
