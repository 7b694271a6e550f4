import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { startFakeOllama } from '../../e2e/fakes/ollama.ts';
import { scratchFolder } from '../support/testing.fixture.ts';
import { fakeOf, hastyClock, openPool, question, settingsFor } from './pool.fixture.ts';

const MINUTE = 60_000;
const noteSchema = z.object({ note: z.string() });

/** An address at which nothing listens any more. */
async function goneOllama() {
  const fake = await startFakeOllama();
  await fake.close();
  return fake;
}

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
    const { speaker, clock, pool } = openPool(settingsFor('openai', fake));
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

describe('Ollama', () => {
  const embedder = { name: 'embedder', size: 9e8, capabilities: ['embedding'] };

  test('"auto" takes the best chat model that runs on this machine', async () => {
    const models = [
      embedder,
      { name: 'small', size: 1e8 },
      { name: 'talker:8b', size: 5e8 },
      { name: 'thinker', size: 6e8, capabilities: ['completion', 'thinking'] },
      { name: 'coder', size: 9e8, capabilities: ['completion', 'insert'] },
      { name: 'giant', size: 4e11 },
      { name: 'elsewhere', size: 9e8, remote_host: 'cloud' },
    ];
    const { speaker, pool } = openPool(
      settingsFor('ollama', await fakeOf('ollama', { models }), { model: 'auto' }),
    );
    expect(await speaker()).toBe('talker:8b');
    expect(pool.voices().sentence).toBe(
      'talker:8b (Ollama) is speaking, chosen from the installed models.',
    );
  });

  test('"auto" says why the built-in agents speak, and takes up a model once it is pulled', async () => {
    const fake = await fakeOf('ollama', { models: [embedder], library: ['talker'] });
    const { speaker, pool } = openPool(settingsFor('ollama', fake, { model: 'auto' }));
    expect(await speaker()).toBe('built-in');
    expect(pool.voices().sentence).toMatch(
      /^The built-in agents are speaking: .*no chat model.*it has embedder:latest\.$/,
    );
    await pool.pull('ollama:talker');
    expect(await speaker()).toBe('talker:latest');
  });

  test('"auto" moves on from a model that will not load', async () => {
    const fake = await fakeOf('ollama', {
      models: [{ name: 'large:9b', size: 9e8 }, 'small:1b'],
      fault: ({ model }) => (model === 'large:9b' ? 'server-error' : undefined),
    });
    const { speaker, clock } = openPool(settingsFor('ollama', fake, { model: 'auto' }));
    expect(await speaker()).toBe('built-in');
    clock.jump(MINUTE);
    await expect.poll(speaker).toBe('small:1b');
  });

  test('an address at which something else answers is blamed, and no model', async () => {
    const other = await fakeOf('compatible');
    const { pool } = openPool(settingsFor('ollama', other, { model: 'auto' }));
    expect((await pool.verify('ollama:auto'))?.message).toMatch(/is not Ollama/);
  });

  test('one that starts after the show does not delay it, and is found', async () => {
    const gone = await goneOllama();
    const { speaker, pool, clock, problems } = openPool(
      settingsFor('ollama', gone, { model: 'auto' }),
    );
    expect(await speaker()).toBe('built-in');
    expect(clock.sleeps).toEqual([]);
    expect(pool.voices().sentence).toBe(
      `The built-in agents are speaking: Ollama is not running at ${gone.url}.`,
    );
    expect(await pool.absence('ollama:fake-model')).toBeNull();

    const late = await startFakeOllama({ port: gone.port });
    onTestFinished(() => late.close());
    clock.jump(MINUTE);
    await expect.poll(speaker).toBe('fake-model:latest');
    expect(problems()).toEqual([]);
  });

  test('a missing model is named with those installed, and can be pulled with progress', async () => {
    const fake = await fakeOf('ollama', { models: ['one:1b', 'two'], library: ['three:3b'] });
    const { speaker, pool, problems } = openPool(
      settingsFor('ollama', fake, { model: 'three:3b' }),
    );
    const missing = {
      message: `Ollama at ${fake.url} has no chat model "three:3b"; it has one:1b, two:latest.`,
      remedy: 'Run "ollama pull three:3b", or name an installed model.',
    };
    expect(await pool.absence('ollama:three:3b')).toMatchObject(missing);
    expect(await pool.absence('ollama:Two')).toBeNull();
    expect([fake.requests, problems()]).toEqual([[], []]);
    await speaker();
    expect(problems()).toMatchObject([missing]);

    const states = new Set([pool.statuses()[0].state]);
    pool.onChange(() => states.add(pool.statuses()[0].state));
    const shares: number[] = [];
    await pool.pull('ollama:three:3b', (share) => shares.push(share));
    expect(shares).toEqual([0.5, 0.99, 1]);
    await expect.poll(() => [...states]).toEqual(['missing', 'pulling', 'working']);
    expect(await speaker()).toBe('three:3b');
  });

  test('a pull that fails says why', async () => {
    const { pool } = openPool(settingsFor('ollama', await fakeOf('ollama')));
    await expect(pool.pull('ollama:typo')).rejects.toThrow('library has no model of that name');
    await expect(pool.pull('ollama:auto')).rejects.toThrow('Only a named Ollama model');
    const offline = openPool(settingsFor('ollama', await goneOllama()));
    await expect(offline.pool.pull('ollama:any')).rejects.toThrow('Ollama is not running');
  });

  test('a server that lists its models but cannot run one fails verification', async () => {
    const hung = await fakeOf('ollama', { fault: () => 'hang' });
    const { pool } = openPool(settingsFor('ollama', hung, { first_token_seconds: 0.05 }));
    expect((await pool.verify('ollama:fake-model'))?.remedy).toMatch(/Restart the server/);
    const well = openPool(
      settingsFor('ollama', await fakeOf('ollama', { fault: () => 'cut-off' })),
    );
    expect(await well.pool.verify('ollama:fake-model')).toBeNull();
  });
});

describe('limits', () => {
  async function setUp(limits: object, dataFolder = scratchFolder()) {
    const fake = await fakeOf('deepseek');
    const clock = hastyClock();
    const start = () => openPool(settingsFor('deepseek', fake, limits), { dataFolder, clock });
    return { fake, clock, start, file: join(dataFolder, 'model-usage.json') };
  }

  test('a spent budget outlasts a restart, and ends at midnight', async () => {
    const { start, fake, clock } = await setUp({ tokens_per_day: 10 });
    const first = start();
    expect([await first.speaker(), await first.speaker()]).toEqual(['fake-model', 'built-in']);
    await first.pool.close();

    const second = start();
    expect(await second.speaker()).toBe('built-in');
    expect(second.problems()[0].message).toMatch(/budget of 10 tokens/);
    expect(fake.requests).toHaveLength(1);
    clock.jump(16 * 60 * MINUTE);
    await second.speaker();
    await expect.poll(() => fake.requests).toHaveLength(2);
  });

  test('a reply that breaks off still counts against the budget', async () => {
    const { start, fake } = await setUp({ tokens_per_day: 10 });
    fake.failNext('unfinished');
    expect(await start().speaker()).toBe('built-in');
    expect(fake.requests).toHaveLength(1);
  });

  test('the rate limit spaces requests across a restart, and a clock set back', async () => {
    const { start, clock } = await setUp({ requests_per_minute: 4 });
    const first = start();
    await first.speaker();
    clock.jump(5000);
    await first.speaker();
    await first.pool.close();
    const second = start();
    await second.speaker();
    clock.jump(-60 * MINUTE);
    await second.speaker();
    expect(clock.sleeps).toEqual([10_000, 15_000, 15_000]);
  });

  test('a disk that cannot be written stops neither the show nor the budget', async () => {
    const notAFolder = join(scratchFolder(), 'file');
    await writeFile(notAFolder, '');
    const { speaker, problems } = (await setUp({ tokens_per_day: 10 }, notAFolder)).start();
    expect([await speaker(), await speaker()]).toEqual(['fake-model', 'built-in']);
    await expect.poll(() => problems().map(({ key }) => key)).toContain('model-usage-file');
  });

  test.each([
    ['a damaged file is replaced', '{"format": 1, "prov', /"deepseek"/],
    ['a newer version’s file is left alone', '{"format": 2}', /^\{"format": 2\}$/],
  ])('%s', async (_title, before, after) => {
    const { start, file } = await setUp({});
    await writeFile(file, before);
    const { speaker, pool } = start();
    expect(await speaker()).toBe('fake-model');
    await pool.close();
    expect(await readFile(file, 'utf8')).toMatch(after);
  });
});
