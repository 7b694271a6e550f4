import { describe, expect, test } from 'vitest';
import type { ProviderKind } from '../../../shared/protocol/settings.ts';
import {
  fakeOf,
  openPool,
  poolSaying,
  question,
  settingsFor,
  VALUE,
  valueSchema,
} from '../pool.fixture.ts';

describe('parameters', () => {
  const sampling = {
    temperature: 1.6,
    top_p: 0.9,
    top_k: 500,
    presence_penalty: 0.5,
    frequency_penalty: 0.25,
    seed: 7,
    max_tokens: 90,
  };
  const common = {
    temperature: 1.6,
    top_p: 0.9,
    presence_penalty: 0.5,
    frequency_penalty: 0.25,
    seed: 7,
  };
  const off = { type: 'disabled' };

  test.each<[ProviderKind, object]>([
    [
      'ollama',
      {
        think: false,
        keep_alive: '24h',
        truncate: false,
        shift: false,
        options: { ...common, top_k: 500, num_predict: 90, num_ctx: 8192 },
      },
    ],
    ['openai', { ...common, max_completion_tokens: 90, reasoning_effort: 'none' }],
    ['claude', { temperature: 1, max_tokens: 90, thinking: off }],
    ['deepseek', { temperature: 1.6, top_p: 0.9, max_tokens: 90, thinking: off }],
    ['compatible', { ...common, top_k: 500, max_tokens: 90 }],
    [
      'gemini',
      {
        generationConfig: {
          temperature: 1.6,
          topP: 0.9,
          topK: 64,
          seed: 7,
          maxOutputTokens: 90,
          thinkingConfig: { thinkingBudget: 0 },
        },
      },
    ],
  ])(
    'reach %s under its own names, within its ranges, less what it refuses',
    async (kind, expected) => {
      const { voice, fake } = await poolSaying(kind);
      await voice.speak(question(sampling));
      const frame = /^(model|messages|stream.*|contents|systemInstruction|safetySettings)$/;
      const sent = Object.entries(fake.requests.at(-1)?.body ?? {}).filter(
        ([name]) => !frame.test(name),
      );
      expect(Object.fromEntries(sent)).toEqual(expected);
    },
  );

  test('that a model refuses are learnt once, one refusal leading to the next', async () => {
    const fake = await fakeOf('openai', { refuses: ['reasoning_effort'] });
    const { voice, logged } = openPool(settingsFor('openai', fake));
    await voice.speak(question({ temperature: 1, seed: 3 }));
    await voice.speak(question({ temperature: 1, seed: 3 }));
    expect(fake.requests).toHaveLength(4);
    expect(fake.requests[3].body).toMatchObject({ seed: 3 });
    expect(logged).toEqual(['fake-model refuses thinking, temperature: left out from now on.']);
  });

  test('are thinned out when a refusal names none, but the temperature stays', async () => {
    const fake = await fakeOf('gemini', { refuses: ['thinkingConfig'] });
    const { voice } = openPool(settingsFor('gemini', fake));
    expect((await voice.speak(question({ temperature: 1, max_tokens: 50 }))).model).toBe(
      'fake-model',
    );
    expect(fake.requests[1].body.generationConfig).toEqual({ temperature: 1, maxOutputTokens: 50 });
  });

  test('fall from a schema to any JSON to the prompt alone', async () => {
    const fake = await fakeOf('compatible', {
      refuses: ['json_schema', 'json_object'],
      reply: () => JSON.stringify(VALUE),
    });
    const { voice } = openPool(settingsFor('compatible', fake));
    expect((await voice.request(question(), valueSchema))?.value).toEqual(VALUE);
    expect(fake.requests.map(({ body }) => body.response_format)).toMatchObject([
      { type: 'json_schema' },
      { type: 'json_object' },
      undefined,
    ]);
  });

  test('give a model that thinks regardless room to finish, from then on', async () => {
    const { voice, fake } = await poolSaying('ollama', JSON.stringify(VALUE));
    fake.failNext('cut-off', 'untagged-thinking');
    await voice.speak(question({ max_tokens: 100 }));
    await voice.speak(question({ max_tokens: 100 }));
    await voice.request(question({ max_tokens: 100 }), valueSchema);
    expect(fake.requests.map(({ body }) => body)).toMatchObject([
      { think: false, options: { num_predict: 100 } },
      { think: false, options: { num_predict: 3172 } },
      { think: true, options: { num_predict: 3172 } },
      { think: false, options: { num_predict: 3172 } },
    ]);
  });

  test('hold a model that is only long-winded to its cap', async () => {
    const { voice, fake } = await poolSaying('compatible');
    for (let turn = 0; turn < 2; turn++) {
      fake.failNext('cut-off');
      await voice.speak(question({ max_tokens: 100 }));
    }
    expect(fake.requests.map(({ body }) => body.max_tokens)).toEqual([100, 3172, 100, 100]);
  });
});
