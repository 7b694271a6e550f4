import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Fault } from '../../../e2e/fakes/faults.ts';
import { PROVIDER_KINDS } from '../../../shared/protocol/settings.ts';
import {
  fakeOf,
  KEY,
  openPool,
  poolSaying,
  question,
  settingsFor,
  TURN,
  VALUE,
  valueSchema,
} from '../pool.fixture.ts';

const allClosed = (fake: { requests: { open: boolean }[] }) =>
  expect.poll(() => fake.requests.filter(({ open }) => open), { interval: 5 }).toEqual([]);

describe.each(PROVIDER_KINDS)('%s', (kind) => {
  test('speaks a whole turn under its own name, and counts the tokens', async () => {
    const { voice, pool, fake } = await poolSaying(kind);
    expect(await voice.speak(question())).toEqual({ value: TURN, model: 'fake-model' });
    expect(fake.requests.map(({ prompt }) => prompt)).toEqual(['You are a keeper.\nSpeak.']);
    expect(pool.statuses()).toMatchObject([{ state: 'working', tokensToday: 6 + 14 }]);
  });

  test('accepts our schema at the first asking, and sees it described in the prompt', async () => {
    const { voice, fake } = await poolSaying(kind, JSON.stringify(VALUE));
    expect(await voice.request(question(), valueSchema)).toEqual({
      value: VALUE,
      model: 'fake-model',
    });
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
      const { voice, fake } = await poolSaying(kind);
      fake.failNext(fault);
      expect((await voice.speak(question())).value).toBe(TURN);
      expect(fake.requests).toHaveLength(1);
    },
  );

  test('makes no turn of a spoilt reply, but asks again and closes the connection', async () => {
    const { voice, fake, problems } = await poolSaying(kind);
    const faults: Fault[] = [
      ...(['cut-off', 'lost-in-thought', 'polite-refusal', 'blank', 'whitespace', 'loop'] as const),
      ...(['unknown-reason', 'unknown-reason', 'stream-error', 'unfinished', 'reset'] as const),
      ...(['overloaded', 'server-error', 'proxy-page', 'runaway', 'cut-off'] as const),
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
      const { voice, fake, pool } = await poolSaying(kind);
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
    const { speaker, fake, clock } = await poolSaying(kind);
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

test.each(['gemini', 'deepseek'] as const)(
  'a turn that %s reroutes bears the name of the model that spoke',
  async (kind) => {
    const fake = await fakeOf(kind, { reroutedTo: 'successor-2' });
    const { speaker, logged } = openPool(settingsFor(kind, fake));
    expect([await speaker(), await speaker()]).toEqual(['successor-2', 'successor-2']);
    expect(fake.requests.map(({ model }) => model)).toEqual(['fake-model', 'fake-model']);
    expect(logged).toEqual(['successor-2 now answers for fake-model.']);
  },
);

test('Gemini’s daily quota is told from its limit per minute', async () => {
  const { speaker, fake, problems } = await poolSaying('gemini');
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
