import { z } from 'zod';
import { grammarChangeSchema, type GrammarChange } from '../../shared/language/grammar/grammar.ts';
import type { Layer } from '../../shared/language/layers.ts';
import { WORD_CLASSES } from '../../shared/language/word.ts';
import type { Mood } from '../../shared/protocol/cast.ts';
import { PRINCIPLES, type Principle } from '../../shared/script/script.ts';
import { LETTERS } from '../models/builtin/situation.ts';

// Every reply is one flat object with enums, which even a very small model can fill in.

/** How many changes of its own the scribe may make in each layer, beside the agenda's. */
export const OWN_CHANGES: Record<Layer, number> = {
  phonetics: 1,
  grammar: 1,
  dictionary: 3,
  logography: 1,
};
const MAX_REDRAWN = 3;
export const SPEECH_LENGTH = 400;
export const MAX_ROOTS_A_REQUEST = 12;

// Lengths steer a model whose output a grammar constrains. Past them a reply is cut, not refused.
const text = (maxLength: number): z.ZodString => z.string().meta({ maxLength });
const speech = z
  .string()
  .trim()
  .regex(/\p{L}/u, 'it has no words')
  .meta({ minLength: 1, maxLength: SPEECH_LENGTH });

function list<T extends z.ZodType>(item: T, maxItems: number): z.ZodOptional<z.ZodArray<T>> {
  return z.array(item).meta({ maxItems }).optional();
}

/** Zod compiles each schema on first use, and there are only a few dozen variants in all. */
function memoize<A extends unknown[], T>(make: (...values: A) => T): (...values: A) => T {
  const made = new Map<string, T>();
  return (...values) => {
    const key = JSON.stringify(values);
    const value = made.get(key) ?? make(...values);
    made.set(key, value);
    return value;
  };
}

const entrySchema = z.object({
  word: text(40),
  definition: text(120),
  remove: z.boolean().default(false),
  class: z.enum(WORD_CLASSES).default('entity'),
  parts: list(text(20), 3),
});

const ownGrammarSchema = grammarChangeSchema.extend({
  word: text(20).describe(grammarChangeSchema.shape.word.description ?? ''),
});

export interface Minutes {
  /** An option's letter, or "none". */
  adopt?: string;
  /** Only dictionary options are independent; in the other layers they are rivals. */
  also_adopt?: string;
  laws?: string[];
  changes?: GrammarChange[];
  entries?: z.infer<typeof entrySchema>[];
  principle?: Principle | 'none';
  redraw?: string[];
  note?: string;
}

function minutesShape(
  layer: Layer,
  letters: readonly string[],
  mustAdopt: boolean,
): z.ZodType<Minutes> {
  const optional = z.enum([...letters, 'none']).optional();
  const adopt = mustAdopt ? z.enum(letters).optional() : optional;
  const note = text(240).optional();
  const most = OWN_CHANGES[layer];
  switch (layer) {
    case 'phonetics':
      return z.object({ adopt, laws: list(text(60), most), note });
    case 'grammar':
      return z.object({ adopt, changes: list(ownGrammarSchema, most), note });
    case 'dictionary':
      return z.object({ adopt, also_adopt: optional, entries: list(entrySchema, most), note });
    case 'logography': {
      const principle = z.enum(['none', ...PRINCIPLES]).optional();
      return z.object({ adopt, principle, redraw: list(text(20), MAX_REDRAWN), note });
    }
  }
}

/**
 * A bare list of entries is a decision too, so any field may be missing, but not all of them.
 * With `mustAdopt` there is no "none": a model that always declines would freeze the language.
 */
export const minutesSchema = memoize(
  (layer: Layer, options: number, mustAdopt: boolean): z.ZodType<Minutes> =>
    minutesShape(layer, LETTERS.slice(0, options), mustAdopt).refine(
      ({ note, ...decision }) => Object.keys(decision).length > 0,
      'it needs "adopt"',
    ),
);

export interface Drawing {
  note: string;
  drawing: 'sketch' | 'own';
  svg: string;
  finished: boolean;
  mood?: Mood;
}

export const drawingSchema = memoize((moods: readonly Mood[]): z.ZodType<Drawing> =>
  z.object({
    note: speech,
    drawing: z.enum(['sketch', 'own']).default('own'),
    svg: text(900).default(''),
    finished: z.boolean().default(false),
    mood: z.enum(moods).optional(),
  }),
);

export interface Critique {
  critique: string;
  /** "revise" keeps the drawing and asks for more; "reject" goes back to the one before. */
  verdict: 'accept' | 'revise' | 'reject';
  mood?: Mood;
}

export const critiqueSchema = memoize((moods: readonly Mood[]): z.ZodType<Critique> =>
  z.object({
    critique: speech,
    verdict: z.enum(['accept', 'revise', 'reject']),
    mood: z.enum(moods).optional(),
  }),
);

interface Guess {
  reasoning: string;
  choice: string;
  mood?: Mood;
}

export const guessSchema = memoize((moods: readonly Mood[]): z.ZodType<Guess> =>
  z.object({
    reasoning: speech,
    choice: z.enum(LETTERS),
    mood: z.enum(moods).optional(),
  }),
);

export const rootsSchema = z.object({
  roots: z
    .array(z.object({ word: text(12), definition: text(60), class: z.enum(WORD_CLASSES) }))
    .meta({ maxItems: MAX_ROOTS_A_REQUEST }),
});
