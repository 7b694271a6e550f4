import { z } from 'zod';
import data from '../../../assets/concepts.json' with { type: 'json' };
import tokiPonaWords from '../../../assets/languages/toki-pona-words.json' with { type: 'json' };
import { WORD_CLASSES, type WordClass } from '../word.ts';

/** Something that a language might want a word for. */
export interface Concept {
  gloss: string;
  definition: string;
  class: WordClass;
  /** What people are talking of when they need it: "the sky", "work and trade". */
  field: string;
  /** The meanings that a word for it could be made from: a head and a modifier, or one root. */
  parts: readonly string[];
}

const fileSchema = z.object({
  version: z.literal(1),
  /** Field, then class, then gloss, then the parts and the definition: "water sky: …". */
  fields: z.record(
    z.string(),
    z.partialRecord(z.enum(WORD_CLASSES), z.record(z.string(), z.string())),
  ),
  /** The meanings that a word may slide into, from the one it has: "tongue": "language flame". */
  shifts: z.record(z.string(), z.string()),
});

const { fields, shifts } = fileSchema.parse(data);

export const CONCEPTS: readonly Concept[] = Object.entries(fields).flatMap(([field, classes]) =>
  WORD_CLASSES.flatMap((wordClass) =>
    Object.entries(classes[wordClass] ?? {}).map(([gloss, entry]) => {
      const [parts = '', meaning = ''] = entry.split(': ');
      const definition = `${wordClass === 'action' ? 'to ' : ''}${gloss}: ${meaning}`;
      return { gloss, definition, class: wordClass, field, parts: parts.split(' ') };
    }),
  ),
);

/** Toki Pona's particles and interjections, which another language has no use for. */
const PARTICLES = ['a', 'e', 'la', 'li', 'mu', 'o', 'pi', 'pu'];

/** The broad meanings that any language needs. An artist's word list may lack some. */
export const BASICS: readonly Concept[] = tokiPonaWords
  .filter(({ word }) => !PARTICLES.includes(word))
  .map(({ glosses, class: name }) => ({
    gloss: glosses[0] ?? '',
    definition: glosses.slice(0, 4).join(', '),
    class: z.enum(WORD_CLASSES).parse(name),
    field: 'everyday things',
    parts: [],
  }));

const BY_GLOSS = new Map([...BASICS, ...CONCEPTS].map((concept) => [concept.gloss, concept]));

export function conceptOf(gloss: string): Concept | undefined {
  return BY_GLOSS.get(gloss);
}

const SHIFTS = new Map(Object.entries(shifts));

/** What a word with this meaning could come to mean. */
export function shiftsFrom(gloss: string): Concept[] {
  return (SHIFTS.get(gloss)?.split(' ') ?? []).flatMap((each) => conceptOf(each) ?? []);
}

const USES = new Map<string, number>();
for (const part of CONCEPTS.flatMap(({ parts }) => parts)) {
  USES.set(part, (USES.get(part) ?? 0) + 1);
}

/** How many other concepts are built on this one, which is a measure of how basic it is. */
export function usesOf(gloss: string): number {
  return USES.get(gloss) ?? 0;
}
