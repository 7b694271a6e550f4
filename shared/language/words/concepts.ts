import { z } from 'zod';
import data from '../../../assets/concepts.json' with { type: 'json' };
import { WORD_CLASSES, type WordClass } from '../word.ts';

/** Something that a language might want a word for. */
export interface Concept {
  gloss: string;
  definition: string;
  class: WordClass;
  /** The field of meaning; a word's meaning may shift to another of the same field. */
  field: string;
  /** Glosses that a word for it could be made from, the head first. */
  parts: readonly string[];
}

/** Field, then class, then gloss, then the parts and the definition: "water sky: …". */
const fileSchema = z.object({
  version: z.literal(1),
  fields: z.record(
    z.string(),
    z.partialRecord(z.enum(WORD_CLASSES), z.record(z.string(), z.string())),
  ),
});

export const CONCEPTS: readonly Concept[] = Object.entries(fileSchema.parse(data).fields).flatMap(
  ([field, classes]) =>
    WORD_CLASSES.flatMap((wordClass) =>
      Object.entries(classes[wordClass] ?? {}).map(([gloss, entry]) => {
        const [parts = '', meaning = ''] = entry.split(': ');
        const definition = `${wordClass === 'action' ? 'to ' : ''}${gloss}: ${meaning}`;
        return { gloss, definition, class: wordClass, field, parts: parts.split(' ') };
      }),
    ),
);

const BY_GLOSS = new Map(CONCEPTS.map((concept) => [concept.gloss, concept]));

export function conceptOf(gloss: string): Concept | undefined {
  return BY_GLOSS.get(gloss);
}
