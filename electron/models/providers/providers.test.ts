import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import type { Fault } from '../../../e2e/fakes/faults.ts';
import { PROVIDER_KINDS, type ProviderKind } from '../../../shared/protocol/settings.ts';
import { fakeOf, KEY, openPool, question, settingsFor } from '../pool.fixture.ts';

const TURN = 'Let `kili` keep its first sound – ʃ would not suit it.';
const VALUE = { note: 'Keep it.', verdict: 'keep', count: 2, parts: ['kili'], kind: 'law' };
const schema = z.object({
  note: z.string().min(1).max(4000).regex(/\w/),
  verdict: z.enum(['keep', 'drop']),
  count: z.int().min(1).max(3),
  parts: z.array(z.string().max(20)).max(3).default([]),
  kind: z.literal('law').optional(),
});

async function setUp(kind: ProviderKind, text = TURN, limits = {}) {
  const models = [{ name: 'fake-model', capabilities: ['completion', 'thinking'] }];
  const fake = await fakeOf(kind, { models, reply: () => text });
  return { fake, ...openPool(settingsFor(kind, fake, limits)) };
}

const allClosed = (fake: { requests: { open: boolean }[] }) =>
  expect.poll(() => fake.requests.filter(({ open }) => open), { interval: 5 }).toEqual([]);

describe.each(PROVIDER_KINDS)('%s', (kind) => {
  test('speaks a whole turn under its own name, and counts the tokens', async () => {
    const { voice, pool, fake } = await setUp(kind);
    expect(await voice.speak(question())).toEqual({ value: TURN, model: 'fake-model' });
    expect(fake.requests.map(({ prompt }) => prompt)).toEqual(['You are a keeper.\nSpeak.']);
    expect(pool.statuses()).toMatchObject([{ state: 'working', tokensToday: 6 + 12 }]);
  });

  test('accepts our schema at the first asking, and sees it described in the prompt', async () => {
    const { voice, fake } = await setUp(kind, JSON.stringify(VALUE));
    expect(await voice.request(question(), schema)).toEqual({ value: VALUE, model: 'fake-model' });
    expect(fake.requests).toHaveLength(1);
    expect(fake.requests[0].prompt).toContain(
      '"verdict": "keep"|"drop", "count": integer (1 to 3)',
    );
    expect(fake.requests[0].schema?.required).toEqual(
      kind === 'deepseek' ? undefined : Object.keys(VALUE),
    );
  });

  test.each<Fault>(['thinking', 'tagged-thinking', 'untagged-thinking'])(
    'never passes on its %s',
    async (fault) => {
      const { voice, fake } = await setUp(kind);
      fake.failNext(fault);
      expect((await voice.speak(question())).value).toBe(TURN);
      expect(fake.requests).toHaveLength(1);
    },
  );

  test('makes no turn of a spoilt reply, but asks again and closes the connection', async () => {
    const { voice, fake, problems } = await setUp(kind);
    const faults: Fault[] = [
      ...(['cut-off', 'lost-in-thought', 'polite-refusal', 'blank', 'whitespace', 'loop'] as const),
      ...(['unknown-reason', 'unknown-reason', 'stream-error', 'unfinished', 'reset'] as const),
      ...(['overloaded', 'server-error', 'proxy-page', 'cut-off'] as const),
      ...Array<Fault>(8).fill('refusal'),
    ];
    for (const fault of faults) {
      fake.requests.length = 0;
      fake.failNext(fault);
      expect(await voice.speak(question()), fault).toEqual({ value: TURN, model: 'fake-model' });
      expect(fake.requests, fault).toHaveLength(2);
      await allClosed(fake);
    }
    expect(problems()).toEqual([]);
  });

  test.each<[Fault, object, string]>([
    ['hang', { first_token_seconds: 0.05 }, 'nothing came within'],
    ['keep-alive', { first_token_seconds: 0.05 }, 'nothing came within'],
    ['stall', { silence_seconds: 0.05 }, 'fell silent'],
    ['stall', { total_seconds: 0.05 }, 'had not finished'],
  ])('is given up on after a %s with %o', async (fault, limits, words) => {
    const fake = await fakeOf(kind, { fault: () => fault });
    const { speaker, problems } = openPool(settingsFor(kind, fake, limits));
    expect(await speaker()).toBe('built-in');
    expect(problems()[0].message).toContain(words);
    await allClosed(fake);
  });

  test.each<Fault>(['hang', 'stall'])(
    'is cancelled in a %s with no blame and no fallback',
    async (fault) => {
      const { voice, fake, pool } = await setUp(kind);
      const controller = new AbortController();
      fake.failNext(fault);
      const turn = voice.speak(question({}, controller.signal));
      await expect.poll(() => fake.requests, { interval: 5 }).toHaveLength(1);
      controller.abort(new Error('Stopped.'));
      await expect(turn).rejects.toThrow('Stopped.');
      await allClosed(fake);
      expect(pool.statuses()[0].state).toBe('untried');
    },
  );

  test('is left alone for as long as it asks', async () => {
    const { speaker, fake, clock } = await setUp(kind);
    fake.failNext('rate-limit', 'rate-limit');
    expect(await speaker()).toBe('fake-model');
    expect(clock.sleeps).toEqual(kind === 'gemini' ? [7500, 7500] : [7000, 7000]);
  });

  test.each<[Fault, RegExp, RegExp]>([
    ['bad-key', /does not accept the key/, /new key/],
    ['no-credit', /out of credit/, /Add credit/],
    ['retired', /has no (chat )?model "fake-model"/, /settings|ollama pull/],
  ])(
    'explains %s in plain words, without retrying or quoting the key',
    async (fault, message, remedy) => {
      const fake = await fakeOf(kind, { fault: () => fault });
      const { speaker, problems, logged, pool } = openPool(settingsFor(kind, fake));
      expect([await speaker(), await speaker()]).toEqual(['built-in', 'built-in']);
      expect(fake.requests).toHaveLength(1);
      // Each trial meets the provider's next way of saying it.
      for (const problem of [
        ...problems(),
        await pool.verify(`${kind}:fake-model`),
        await pool.verify(`${kind}:fake-model`),
      ]) {
        expect(problem?.message).toMatch(message);
        expect(problem?.remedy).toMatch(remedy);
      }
      expect(JSON.stringify([problems(), logged, pool.statuses(), pool.voices()])).not.toContain(
        KEY,
      );
    },
  );
});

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
      const { voice, fake } = await setUp(kind);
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
    expect((await voice.request(question(), schema))?.value).toEqual(VALUE);
    expect(fake.requests.map(({ body }) => body.response_format)).toMatchObject([
      { type: 'json_schema' },
      { type: 'json_object' },
      undefined,
    ]);
  });

  test('give a model that thinks regardless room to finish, from then on', async () => {
    const { voice, fake } = await setUp('ollama', JSON.stringify(VALUE));
    fake.failNext('cut-off', 'untagged-thinking');
    await voice.speak(question({ max_tokens: 100 }));
    await voice.speak(question({ max_tokens: 100 }));
    await voice.request(question({ max_tokens: 100 }), schema);
    expect(fake.requests.map(({ body }) => body)).toMatchObject([
      { think: false, options: { num_predict: 100 } },
      { think: false, options: { num_predict: 3172 } },
      { think: true, options: { num_predict: 3172 } },
      { think: false, options: { num_predict: 3172 } },
    ]);
  });

  test('hold a model that is only long-winded to its cap', async () => {
    const { voice, fake } = await setUp('compatible');
    for (let turn = 0; turn < 2; turn++) {
      fake.failNext('cut-off');
      await voice.speak(question({ max_tokens: 100 }));
    }
    expect(fake.requests.map(({ body }) => body.max_tokens)).toEqual([100, 3172, 100, 100]);
  });
});

test('Gemini’s daily quota is told from its limit per minute', async () => {
  const { speaker, fake, problems } = await setUp('gemini');
  fake.failNext('daily-quota');
  expect(await speaker()).toBe('built-in');
  expect(problems()[0].message).toBe('The daily quota with Gemini is used up.');
});

test('OpenAI’s credentials in the environment never reach another server', async () => {
  for (const name of ['API_KEY', 'ORG_ID', 'PROJECT_ID', 'ADMIN_KEY'])
    vi.stubEnv(`OPENAI_${name}`, 'private');
  onTestFinished(() => void vi.unstubAllEnvs());
  const fake = await fakeOf('compatible', { key: undefined });
  const { speaker, state } = openPool(settingsFor('compatible', fake));
  state.key = undefined;
  expect(await speaker()).toBe('fake-model');
  expect(fake.requests[0].headers.authorization).toBeUndefined();
  expect(JSON.stringify(fake.requests[0].headers)).not.toContain('private');
});

test('the operator hears of a shutdown date before the day comes', async () => {
  const fake = await fakeOf('openai', { shutdownDate: '2026-01-14' });
  const { speaker, problems } = openPool(settingsFor('openai', fake));
  expect(await speaker()).toBe('fake-model');
  await expect
    .poll(problems)
    .toMatchObject([{ message: 'OpenAI will shut down "fake-model" on 14 January 2026.' }]);
});
