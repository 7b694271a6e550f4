import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fakeOf, MINUTE, openPool, question, settingsFor } from './pool.fixture.ts';

const noteSchema = z.object({ note: z.string() });

describe('failover', () => {
  test('an agent moves down its list and returns by itself, always under the true name', async () => {
    const down = { studio: false, annex: false };
    const [studio, annex] = await Promise.all(
      (['studio', 'annex'] as const).map((host) =>
        fakeOf('ollama', {
          models: [`${host}-model`],
          fault: () => (down[host] ? 'server-error' : undefined),
        }),
      ),
    );
    const { speaker, clock, problems, pool } = openPool({
      models: { default: ['studio:studio-model', 'annex:annex-model'] },
      providers: {
        studio: { kind: 'ollama', address: studio.url },
        annex: { kind: 'ollama', address: annex.url },
      },
    });
    expect(await speaker()).toBe('studio-model');

    down.studio = true;
    expect(await speaker()).toBe('annex-model');
    expect(clock.sleeps).toEqual([1000, 2000]);
    expect(await speaker()).toBe('annex-model');
    expect(studio.requests).toHaveLength(1 + 3);
    expect(pool.voices()).toMatchObject({
      sentence: expect.stringMatching(/^annex-model \(Ollama\) is speaking: /),
      notice: null,
    });

    down.annex = true;
    expect(await speaker()).toBe('built-in');
    expect(problems()).toHaveLength(2);
    expect(pool.voices().notice).toMatch(/Built-in agents/);

    down.studio = down.annex = false;
    clock.jump(MINUTE);
    await expect.poll(speaker).toBe('studio-model');
    await expect.poll(problems).toEqual([]);
  });

  test('a model that hangs in its trial holds nobody up', async () => {
    const fake = await fakeOf('ollama');
    const { speaker, clock } = openPool(settingsFor('ollama', fake));
    fake.failNext('bad-key', 'hang');
    await speaker();
    clock.jump(MINUTE);
    await speaker();
    await expect.poll(() => fake.requests).toHaveLength(2);
    expect([await speaker(), await speaker()]).toEqual(['built-in', 'built-in']);
    expect(fake.requests).toHaveLength(2);
  });

  test('a long delay that the provider asks for is honoured while others speak', async () => {
    const fake = await fakeOf('openai');
    const { speaker, clock } = openPool(settingsFor('openai', fake));
    fake.failNext('daily-quota');
    expect(await speaker()).toBe('built-in');
    clock.jump(59 * MINUTE);
    await speaker();
    expect([clock.sleeps, fake.requests.length]).toEqual([[], 1]);
    clock.jump(MINUTE);
    await expect.poll(speaker).toBe('fake-model');
  });

  test('a model is rested for poor replies only when they go on', async () => {
    const fake = await fakeOf('ollama', { fault: () => 'blank' });
    const { speaker, problems } = openPool(settingsFor('ollama', fake));
    expect([await speaker(), await speaker()]).toEqual(['built-in', 'built-in']);
    expect(problems()).toEqual([]);
    await speaker();
    expect(problems()[0].message).toMatch(/cannot be used: the reply was blank/);
  });

  test('each agent has its own list, and "built-in" calls no model', async () => {
    const fake = await fakeOf('gemini');
    const { pool, speaker } = openPool({
      ...settingsFor('gemini', fake),
      agents: { scribe: { models: ['built-in'] } },
    });
    expect(await speaker()).toBe('built-in');
    expect(fake.requests).toEqual([]);
    expect((await pool.voice('critic').speak(question())).model).toBe('fake-model');
    expect(pool.voices().notice).toBeNull();
  });

  test.each([
    [undefined, 'Claude needs a key, and none is set.'],
    ['“sk-pasted\nbadly”', 'Claude does not accept the key.'],
  ])('the key %j is never sent, and a new one works at once', async (key, message) => {
    const fake = await fakeOf('claude');
    const { speaker, state, problems } = openPool(settingsFor('claude', fake));
    const good = state.key;
    state.key = key;
    expect(await speaker()).toBe('built-in');
    expect(problems()).toMatchObject([{ message }]);
    expect(fake.requests).toEqual([]);
    state.key = good;
    expect(await speaker()).toBe('fake-model');
    expect(problems()).toEqual([]);
  });

  test.each(['small:3b', 'ollama', 'constructor:x', 'compatible:x'])(
    '"%s" is explained, until it is removed',
    async (reference) => {
      const { speaker, state, problems } = openPool({ models: { default: [reference] } });
      expect(await speaker()).toBe('built-in');
      expect(problems()).toMatchObject([{ remedy: expect.stringContaining('provider:model') }]);
      state.settings.models.default = ['built-in'];
      await speaker();
      expect(problems()).toEqual([]);
    },
  );
});

describe('typed replies', () => {
  async function replying(...replies: string[]) {
    const fake = await fakeOf('ollama', { reply: () => replies.shift() });
    return {
      fake,
      ...openPool({ ...settingsFor('ollama', fake), filter: { banned: ['walrus'] } }),
    };
  }

  test('an invalid one is asked for again, with the error and another seed', async () => {
    const { voice, fake } = await replying('{"note": 5}', '{"note": "five"}');
    expect((await voice.request(question({ seed: 1 }), noteSchema))?.value).toEqual({
      note: 'five',
    });
    expect(fake.requests[1].prompt).toMatch(/not accepted: note: .*expected string/);
    expect(fake.requests[1].body.options).not.toMatchObject({ seed: 1 });
  });

  test('a schema, a complaint and advice together add under 2,000 characters to a prompt', async () => {
    const names = Array.from({ length: 200 }, (_, at) => `field_with_a_long_name_${at}`);
    const vast = z.object(Object.fromEntries(names.map((name) => [name, z.enum(names)])));
    const { voice, fake } = await replying('{}', ' ', '{}');
    await voice.request(question(), vast);
    expect(fake.requests[2].prompt).toMatch(/not accepted[^]*briefly[^]*in this shape/);
    expect(fake.requests[2].prompt.length).toBeLessThan(2000);
  });

  test('two invalid ones give the step up, and the model stays in use', async () => {
    const { voice, fake, speaker } = await replying('no', 'still no');
    expect(await voice.request(question(), noteSchema)).toBeNull();
    expect(fake.requests).toHaveLength(2);
    expect(await speaker()).toBe('fake-model');
  });

  test('the filter covers turns and values, from a model or the built-in agents', async () => {
    const { voice, fake } = await replying('I saw a wal**rus**.', '{"note": "one\\nwalrus"}');
    const hear = async () => [
      (await voice.speak(question())).value,
      (await voice.request(question(), noteSchema))?.value.note,
    ];
    expect(await hear()).toEqual(['I saw a •••****.', 'one\n•••']);
    await fake.close();
    expect(await hear()).toEqual(Array(2).fill('A rule speaks of a •••.'));
  });

  test('a banned word that arrives in pieces is caught', async () => {
    const fake = await fakeOf('gemini', { reply: () => 'Well, shit.' });
    const { voice } = openPool(settingsFor('gemini', fake));
    expect((await voice.speak(question())).value).toBe('Well, •••.');
  });
});
