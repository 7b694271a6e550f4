import { expect, onTestFinished, test } from 'vitest';
import { FAULTS } from '../../e2e/fakes/faults.ts';
import { inventValue } from '../../e2e/fakes/replies.ts';
import { LAYERS } from '../../shared/language/layers.ts';
import { faultsOf } from '../../shared/language/soundness.ts';
import { SEATS } from '../../shared/protocol/cast.ts';
import { PROVIDER_KINDS } from '../../shared/protocol/settings.ts';
import { createRandom } from '../../shared/random.ts';
import { perform, turnsOf } from '../engine/engine.fixture.ts';
import { builtInModel } from './builtin/model.ts';
import type { Voice } from './model.ts';
import { fakeOf, KEY, openPool } from './pool.fixture.ts';
import { inDialect, type JsonSchema, jsonSchemaOf } from './providers/dialects.ts';

const GENERATIONS = 200;
const FAILING = 0.3;
/** These three are in the list of faults, but leave a reply that can be used. */
const HARMLESS = /^(un)?(tagged-)?thinking$/;
const DEADLINES = { first_token_seconds: 0.06, silence_seconds: 0.03 };

test(
  '200 generations stay sound while 30% of requests fail, on every provider',
  { timeout: 600_000 },
  async () => {
    const unhandled: unknown[] = [];
    const note = (reason: unknown) => unhandled.push(reason);
    process.on('unhandledRejection', note);
    onTestFinished(() => void process.off('unhandledRejection', note));

    const random = createRandom('chaos');
    const harmful = FAULTS.filter((fault) => !HARMLESS.test(fault));
    const harmless = FAULTS.filter((fault) => HARMLESS.test(fault));
    let wanted: JsonSchema | null = null;
    const fakes = await Promise.all(
      PROVIDER_KINDS.map((kind) =>
        fakeOf(kind, {
          fault: () =>
            random.chance(FAILING)
              ? random.pick(harmful)
              : random.chance(0.1)
                ? random.pick(harmless)
                : undefined,
          // DeepSeek is sent no schema, so its fake has to be told what is wanted.
          reply: () => (wanted ? JSON.stringify(inventValue(wanted, random)) : undefined),
        }),
      ),
    );
    const reference = (at: number) => `${PROVIDER_KINDS[at % PROVIDER_KINDS.length]}:fake-model`;
    const settings = {
      conversation: { exchanges: 2, glyphs: 1, drafts: 1 },
      agents: Object.fromEntries(
        SEATS.map((seat, at) => [seat, { models: [reference(at), reference(at + 1)] }]),
      ),
      providers: Object.fromEntries(
        PROVIDER_KINDS.map((kind, at) => [kind, { address: fakes[at].url, ...DEADLINES }]),
      ),
    };
    const { pool, clock, filter, logged } = openPool(settings, { builtIn: builtInModel });
    const voice: Voice = {
      speak(request) {
        wanted = null;
        return pool.voice(random.pick(SEATS)).speak(request);
      },
      request(request, schema) {
        wanted = inDialect(jsonSchemaOf(schema), 'ollama');
        return pool.voice(random.pick(SEATS)).request(request, schema);
      },
    };

    const { generations, errors } = await perform({
      generations: GENERATIONS,
      settings,
      voice,
      isBanned: filter.isBanned,
      keepRequests: false,
      onEvent: () => clock.jump(120_000),
    });
    await pool.close();

    expect(generations).toHaveLength(GENERATIONS);
    expect(generations.flatMap(({ language }) => faultsOf(language))).toEqual([]);
    expect([errors, unhandled]).toEqual([[], []]);
    expect(
      logged.filter((line) => line.includes(KEY) || line.includes('built-in agents gave')),
    ).toEqual([]);

    const late = generations.slice(-50);
    const changed = late.flatMap(({ changes }) => changes.filter(({ applied }) => applied));
    expect(new Set(changed.map(({ layer }) => layer))).toEqual(new Set(LAYERS));
    expect(new Set(late.flatMap(turnsOf).map(({ model }) => model))).toContain('fake-model');
    const turns = generations.flatMap(turnsOf);
    expect(
      turns.filter(({ text }) => /think>|the user wants|goes round|can't assist|^\s*$/.test(text)),
    ).toEqual([]);

    const requests = fakes.flatMap((fake) => fake.requests);
    const failed = requests.filter(({ fault }) => fault && harmful.includes(fault));
    expect(failed.length / requests.length).toBeCloseTo(FAILING, 1);
    expect(new Set(failed.map(({ fault }) => fault)).size).toBe(harmful.length);
    expect(Math.max(...requests.map(({ prompt }) => prompt.length))).toBeLessThanOrEqual(12_000);
    await expect.poll(() => requests.filter(({ open }) => open)).toEqual([]);
    await expect
      .poll(() => fakes.map((fake) => fake.openConnections()))
      .toEqual(fakes.map(() => 0));
  },
);
