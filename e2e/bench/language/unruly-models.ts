import type { z } from 'zod';
import type { ModelRequest, Voice } from '../../../electron/models/model.ts';
import { jsonSchemaOf, type JsonSchema } from '../../../electron/models/providers/dialects.ts';
import type { Language } from '../../../shared/language/language.ts';
import { SOUNDS } from '../../../shared/language/sounds/features.ts';
import { spell } from '../../../shared/language/sounds/spelling.ts';
import { createRandom, type Random } from '../../../shared/random.ts';

const JUNK = [
  '',
  ' ',
  '*',
  '<b>',
  '../..',
  '{{name}}',
  '__proto__',
  '😀',
  'a / a',
  'x'.repeat(900),
];
const MEANINGS = 'river lantern harvest person water good bird word not give thing'.split(' ');

const times = <T>(count: number, make: () => T) => Array.from({ length: count }, make);

/** Most strings make sense where they stand, since plain nonsense never gets near the language. */
function randomString(field: string, language: Language, random: Random): string {
  const word = () => spell(random.pick(language.words).form);
  const native = () => random.pick(random.pick(language.words).form);
  const sound = () => random.pick([native(), native(), random.pick(SOUNDS), 'V', 'C']);
  const place = () => random.pick(['', '', '#', sound()]);
  const point = () => `${random.integer(-20, 120)} ${random.integer(-20, 120)}`;
  if (random.chance(0.1))
    return random.pick(JUNK) + (/note|critique|reasoning/.test(field) ? ' So.' : '');
  switch (field) {
    case 'laws':
      return `${random.pick([sound(), sound(), ''])} / ${times(random.integer(0, 2), sound).join(' ')} / ${place()} _ ${place()}`;
    case 'word':
    case 'parts':
    case 'redraw':
      return random.pick([
        word(),
        word(),
        `${word()} ${word()}`,
        times(random.integer(1, 14), native).join(''),
      ]);
    case 'definition':
      return times(random.integer(1, 2), () => random.pick(MEANINGS)).join(
        random.pick([' ', ', ']),
      );
    case 'svg':
      return `<path d="M${times(random.integer(1, 12), point).join(' L')}"/>`;
    default:
      return times(random.integer(1, 80), () => `\`${word()}\``).join(' ');
  }
}

function randomValue(
  schema: JsonSchema,
  field: string,
  language: Language,
  random: Random,
): unknown {
  const { properties, items, type } = schema;
  if (schema.enum) return random.pick(schema.enum);
  if (items) return times(random.integer(0, 4), () => randomValue(items, field, language, random));
  if (!properties)
    return type === 'boolean' ? random.chance(0.5) : randomString(field, language, random);
  return Object.fromEntries(
    Object.entries(properties).map(([name, each]) => [
      name,
      randomValue(each, name, language, random),
    ]),
  );
}

function languageOf({ situation }: ModelRequest): Language {
  if (!('scene' in situation)) throw new Error('This model only takes part in generations.');
  return situation.scene.language;
}

/** Every reply fits its schema, and is otherwise drawn at random. */
export function randomVoice(seed: string): Voice {
  const random = createRandom(`${seed}/random model`);
  const model = 'random';
  return {
    speak: async (request) => ({
      value: `${randomString('turn', languageOf(request), random)}.`,
      model,
    }),
    request: async (request, schema) => ({
      value: schema.parse(randomValue(jsonSchemaOf(schema), '', languageOf(request), random)),
      model,
    }),
  };
}

/** Gives its first reply to each kind of request again for ever. */
export function stuckVoice(seed: string): Voice {
  const source = randomVoice(seed);
  const replies = new Map<string, unknown>();
  const model = 'stuck';
  return {
    speak: async () => ({ value: 'I agree with everything.', model }),
    async request<T>(request: ModelRequest, schema: z.ZodType<T>) {
      const kind = Object.keys(jsonSchemaOf(schema).properties ?? {}).join();
      if (!replies.has(kind)) replies.set(kind, (await source.request(request, schema))?.value);
      // Its letter may be missing from a shorter agenda, and then its reply is invalid.
      const { success, data } = schema.safeParse(replies.get(kind));
      return success ? { value: data, model } : null;
    },
  };
}
