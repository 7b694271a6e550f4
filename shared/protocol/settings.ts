import { z } from 'zod';
import { MOODS, SEATS } from './cast.ts';

export const SETTINGS_FORMAT = 1;

export const PROVIDER_KINDS = [
  'ollama',
  'openai',
  'claude',
  'deepseek',
  'gemini',
  'compatible',
] as const;
export type ProviderKind = (typeof PROVIDER_KINDS)[number];

export const WEEKDAYS = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const;

const samplingShape = {
  temperature: z.number().min(0).max(2).optional(),
  top_p: z.number().gt(0).max(1).optional(),
  top_k: z.int().min(1).optional(),
  presence_penalty: z.number().min(-2).max(2).optional(),
  frequency_penalty: z.number().min(-2).max(2).optional(),
  seed: z.int().optional(),
  max_tokens: z.int().min(16).max(32_000).optional(),
};
export type Sampling = z.infer<z.ZodObject<typeof samplingShape>>;

/** "provider:model" each, in order of preference. The built-in agents always come last. */
const modelListSchema = z.array(z.string()).max(8);

const agentSchema = z.strictObject({
  name: z.string().min(1).max(24).optional(),
  temperament: z.string().max(300).optional(),
  models: modelListSchema.optional(),
  ...samplingShape,
});

const secondsSchema = z.number().positive().max(3600).optional();

/** A provider named after its kind needs no `kind`, and no entry at all for its defaults. */
const providerSchema = z.strictObject({
  kind: z.enum(PROVIDER_KINDS).optional(),
  address: z.string().optional(),
  requests_per_minute: z.number().positive().optional(),
  tokens_per_day: z.int().positive().optional(),
  first_token_seconds: secondsSchema,
  silence_seconds: secondsSchema,
  total_seconds: secondsSchema,
  context_tokens: z.int().min(2048).optional(),
});

/** Keys are spelt as in the settings file. Parsing `{}` gives the defaults. */
export const settingsSchema = z.strictObject({
  format: z.literal(SETTINGS_FORMAT).default(SETTINGS_FORMAT),
  wall: z
    .strictObject({
      title: z.string().max(40).default('Toki Ante'),
      text: z
        .string()
        .max(280)
        .default(
          'Software agents inherited Toki Pona, an invented language of 120 words. ' +
            'They argue over how it should change, and each generation hands on what it decides.',
        ),
      words_per_minute: z.number().min(30).max(1_000_000).default(190),
    })
    .prefault({}),
  conversation: z
    .strictObject({
      exchanges: z.int().min(2).max(20).default(4),
      glyphs: z.int().min(1).max(6).default(2),
      drafts: z.int().min(1).max(6).default(3),
    })
    .prefault({}),
  models: z.strictObject({ default: modelListSchema.default(['ollama:auto']) }).prefault({}),
  agents: z.partialRecord(z.enum(SEATS), agentSchema).default({}),
  providers: z.record(z.string(), providerSchema).default({}),
  moods: z
    .strictObject({
      allowed: z
        .array(z.enum(MOODS))
        .min(1)
        .default([...MOODS]),
      min_temperature: z.number().min(0).max(2).default(0.5),
      max_temperature: z.number().min(0).max(2).default(1.1),
    })
    .prefault({}),
  filter: z
    .strictObject({
      banned: z.array(z.string()).default([]),
      allowed: z.array(z.string()).default([]),
    })
    .prefault({}),
  /** Read by `readHours`. A day that is left out is open all day. */
  hours: z.partialRecord(z.enum(WEEKDAYS), z.string()).default({}),
  web: z
    .strictObject({
      enabled: z.boolean().default(false),
      port: z.int().min(0).max(65_535).default(8120),
      network: z.boolean().default(false),
    })
    .prefault({}),
  alerts: z
    .strictObject({
      webhook: z.string().default(''),
      after_minutes: z.number().positive().default(15),
    })
    .prefault({}),
});
export type Settings = z.infer<typeof settingsSchema>;

/** Every provider that a model reference can name, with its kind. */
export function providersOf({ providers }: Settings): Map<string, ProviderKind> {
  const ids = [
    ...PROVIDER_KINDS.filter((kind) => kind !== 'compatible'),
    ...Object.keys(providers),
  ];
  return new Map(
    ids.flatMap((id) => {
      const kind = providers[id]?.kind ?? PROVIDER_KINDS.find((other) => other === id);
      return kind ? [[id, kind]] : [];
    }),
  );
}
