import { z } from 'zod';
import type { Form } from '../word.ts';
import { type Inflector, morphologySchema } from './morphology.ts';

/** A language known only by its morphology, written with one letter for each sound. */
export const descriptionSchema = z.object({
  version: z.literal(1),
  name: z.string(),
  credit: z.string(),
  phonotactics: z.object({
    /** By capital letter. `V` and `C` hold every sound between them. */
    classes: z.object({ V: z.string(), C: z.string() }).catchall(z.string()),
    /** Regular expressions, in which a capital letter stands for its class, by what they forbid. */
    forbidden: z.record(z.string(), z.string()),
    /** Words that are accepted whatever they break. */
    accepted: z.array(z.string()),
  }),
  morphology: morphologySchema,
});
export type Description = z.infer<typeof descriptionSchema>;

/** The first rule that a sequence breaks, as a noun phrase, or null. */
export function breach({ phonotactics }: Description, form: Form): string | null {
  const { classes, forbidden, accepted } = phonotactics;
  const text = form.join('');
  const matches = (pattern: string): boolean =>
    new RegExp(pattern.replace(/[A-Z]/g, (name) => `[${classes[name] ?? ''}]`)).test(text);

  const stranger = form.find((sound) => !(classes.V + classes.C).includes(sound));
  if (stranger !== undefined) return `the letter "${stranger}"`;
  if (accepted.some(matches)) return null;
  return Object.entries(forbidden).find(([, pattern]) => matches(pattern))?.[0] ?? null;
}

export function describedInflector(description: Description): Inflector {
  return {
    morphology: description.morphology,
    vowels: Array.from(description.phonotactics.classes.V),
    allows: (form) => breach(description, form) === null,
    mend(form) {
      const cause = breach(description, form) ?? 'it';
      throw new RangeError(
        `${description.name} does not allow ${cause}, as in "${form.join('')}".`,
      );
    },
  };
}
