import { describe, expect, onTestFinished, test } from 'vitest';
import { startFakeOllama } from '../../../e2e/fakes/ollama.ts';
import { fakeOf, MINUTE, openPool, settingsFor } from '../pool.fixture.ts';

/** An address at which nothing listens any more. */
async function goneOllama() {
  const fake = await startFakeOllama();
  await fake.close();
  return fake;
}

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
      remedy:
        'Run "ollama pull three:3b", download it in the operator window, or name an installed model.',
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

  test('a name that no model could have is reported as missing too', async () => {
    const { pool } = openPool(settingsFor('ollama', await fakeOf('ollama')));
    expect((await pool.verify('ollama:llama 3'))?.message).toMatch(
      /no chat model "llama 3"; it has/,
    );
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

  test('a server that hangs up on a repeated token is not blamed for the model’s loop', async () => {
    const fake = await fakeOf('ollama', { fault: () => 'runaway' });
    const { speaker, clock, pool } = openPool(settingsFor('ollama', fake));
    await speaker();
    expect(fake.requests[1].prompt).toContain('say each thing once');
    expect([clock.sleeps, pool.voices().notice]).toEqual([[], null]);
  });
});
