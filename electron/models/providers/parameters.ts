import type { ProviderKind, Sampling } from '../../../shared/protocol/settings.ts';

/** Anything we send that a model may refuse. */
export type Feature = keyof Sampling | 'thinking' | 'schema' | 'json';

type Mapping = readonly [name: string, least?: number, most?: number];
const INT32 = 2 ** 31 - 1;

const OPENAI_STYLE = {
  temperature: ['temperature', 0, 2],
  top_p: ['top_p'],
  max_tokens: ['max_tokens'],
} as const;
const PENALTIES = {
  presence_penalty: ['presence_penalty', -2, 2],
  frequency_penalty: ['frequency_penalty', -2, 2],
} as const;
const SELF_HOSTED = {
  ...OPENAI_STYLE,
  ...PENALTIES,
  top_k: ['top_k'],
  seed: ['seed', 0, INT32],
} as const;

/** What each provider calls each parameter, and its range. One that is absent is not sent. */
const MAPPINGS: Record<ProviderKind, Partial<Record<keyof Sampling, Mapping>>> = {
  ollama: { ...SELF_HOSTED, max_tokens: ['num_predict'] },
  compatible: SELF_HOSTED,
  openai: { ...OPENAI_STYLE, ...PENALTIES, seed: ['seed'], max_tokens: ['max_completion_tokens'] },
  claude: { ...OPENAI_STYLE, temperature: ['temperature', 0, 1] },
  deepseek: OPENAI_STYLE,
  gemini: {
    temperature: ['temperature', 0, 2],
    top_p: ['topP'],
    top_k: ['topK', 1, 64],
    presence_penalty: ['presencePenalty', -2, 1.99],
    frequency_penalty: ['frequencyPenalty', -2, 1.99],
    seed: ['seed', 0, INT32],
    max_tokens: ['maxOutputTokens'],
  },
};

/** Thinking is paid for, slow and never shown, and it makes some models ignore the temperature. */
const NO_THINKING: Record<ProviderKind, Record<string, unknown>> = {
  ollama: { think: false },
  openai: { reasoning_effort: 'none' },
  claude: { thinking: { type: 'disabled' } },
  deepseek: { thinking: { type: 'disabled' } },
  gemini: { thinkingConfig: { thinkingBudget: 0 } },
  compatible: {},
};

/** How a refusal mentions each feature. Where it names two, the earlier one here is given up. */
const MENTIONS: readonly (readonly [Feature, RegExp])[] = [
  ['frequency_penalty', /frequency.?penalty|(?<!presence.?)penalt/i],
  ['presence_penalty', /penalt/i],
  ['seed', /\bseed\b/i],
  ['top_k', /top.?k\b/i],
  ['top_p', /top.?p\b/i],
  ['temperature', /temperature/i],
  ['thinking', /think|reasoning.?effort/i],
  ['schema', /schema|grammar|format/i],
  ['json', /format|json.?(object|mode)|mime/i],
  ['max_tokens', /(unsupported|unknown|unrecognized).{0,40}max.?(completion.?)?tokens/i],
];

/** The first suspects when a refusal names nothing. */
export const RARE_FEATURES: readonly Feature[] = [
  'frequency_penalty',
  'presence_penalty',
  'seed',
  'top_k',
  'thinking',
];

export function mapParameters(
  kind: ProviderKind,
  sampling: Sampling,
  refused: ReadonlySet<Feature>,
): { parameters: Record<string, unknown>; features: Feature[] } {
  const parameters: Record<string, unknown> = {};
  const features: Feature[] = [];
  for (const feature of Object.keys(sampling) as (keyof Sampling)[]) {
    const [value, mapping] = [sampling[feature], MAPPINGS[kind][feature]];
    if (value === undefined || !mapping || refused.has(feature)) continue;
    const [name, least = -Infinity, most = Infinity] = mapping;
    // Seeds wrap, since clamping would make all large ones the same.
    parameters[name] =
      feature === 'seed' ? Math.abs(value) % most : Math.min(most, Math.max(least, value));
    features.push(feature);
  }
  if (refused.has('thinking') || kind === 'compatible') return { parameters, features };
  return {
    parameters: { ...parameters, ...NO_THINKING[kind] },
    features: [...features, 'thinking'],
  };
}

/** Which of the features that we sent a provider's complaint is about. */
export function featureRefused(complaint: string, sent: readonly Feature[]): Feature | undefined {
  return MENTIONS.find(([feature, words]) => sent.includes(feature) && words.test(complaint))?.[0];
}
