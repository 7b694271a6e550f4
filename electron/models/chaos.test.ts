import { setTimeout as afterReally } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { type Fault, FAULTS } from '../../e2e/fakes/faults.ts';
import { inventValue } from '../../e2e/fakes/replies.ts';
import { LAYERS } from '../../shared/language/layers.ts';
import { faultsOf } from '../../shared/language/soundness.ts';
import { SEATS } from '../../shared/protocol/cast.ts';
import { PROVIDER_KINDS } from '../../shared/protocol/settings.ts';
import { createRandom } from '../../shared/random.ts';
import { perform, turnsOf } from '../engine/engine.fixture.ts';
import { builtInModel } from './builtin/model.ts';
import type { Voice } from './model.ts';
import { fakeOf, KEY, MINUTE, openPool } from './pool.fixture.ts';
import { inDialect, type JsonSchema, jsonSchemaOf } from './providers/dialects.ts';

const GENERATIONS = 200;
const FAILING = 0.3;
/** These are in the list of faults, but leave a reply that can be used. */
const HARMLESS = FAULTS.filter((fault) => fault.endsWith('thinking'));
const HARMFUL = FAULTS.filter((fault) => !HARMLESS.includes(fault));
/** Only a deadline ends these. */
const ENDLESS: Fault[] = ['hang', 'keep-alive', 'stall'];
const DEADLINES = { first_token_seconds: 0.01, silence_seconds: 0.01 };

/** Time stands still until a fake stalls, so that a busy machine makes no good reply late. */
async function startChaos() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const random = createRandom('chaos');
  let wanted: JsonSchema | null = null;

  async function outwait(chat: { open: boolean }) {
    for (await afterReally(1); chat.open && vi.isFakeTimers(); await afterReally(1))
      if (vi.isFakeTimers()) vi.advanceTimersByTime(10);
  }
  function fault(chat: { open: boolean }) {
    if (!random.chance(FAILING)) return random.chance(0.1) ? random.pick(HARMLESS) : undefined;
    const chosen = random.pick(HARMFUL);
    if (ENDLESS.includes(chosen)) void outwait(chat);
    return chosen;
  }
  // DeepSeek is sent no schema, so its fake has to be told what is wanted.
  // Like a real scribe, it mostly adds no changes of its own.
  const thinned = (_key: string, value: unknown) =>
    Array.isArray(value) && random.chance(0.75) ? [] : value;
  const reply = () => (wanted ? JSON.stringify(inventValue(wanted, random), thinned) : undefined);
  const fakes = await Promise.all(PROVIDER_KINDS.map((kind) => fakeOf(kind, { fault, reply })));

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
  const { pool, ...rest } = openPool(settings, { builtIn: builtInModel });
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
  return { ...rest, fakes, settings, pool, voice };
}

test('200 generations stay sound while 30% of requests fail, on every provider', async () => {
  const unhandled: unknown[] = [];
  const note = (reason: unknown) => unhandled.push(reason);
  process.on('unhandledRejection', note);
  onTestFinished(() => void process.off('unhandledRejection', note));

  const { fakes, settings, pool, voice, clock, filter, logged } = await startChaos();
  const { generations, errors } = await perform({
    generations: GENERATIONS,
    settings,
    voice,
    isBanned: filter.isBanned,
    keepRequests: false,
    onEvent: () => clock.jump(2 * MINUTE),
  });
  await pool.close();
  // Node's fetch keeps spare connections for four seconds, on timers that have been standing still.
  vi.advanceTimersByTime(5000);
  vi.useRealTimers();

  expect(generations).toHaveLength(GENERATIONS);
  expect(generations.flatMap(({ language }) => faultsOf(language))).toEqual([]);
  expect([errors, unhandled]).toEqual([[], []]);
  expect(logged.filter((line) => line.includes(KEY))).toEqual([]);
  expect(logged.filter((line) => line.includes('built-in agents gave'))).toEqual([]);

  const late = generations.slice(-50);
  const changed = late.flatMap(({ changes }) => changes.filter(({ applied }) => applied));
  expect(new Set(changed.map(({ layer }) => layer))).toEqual(new Set(LAYERS));
  const speakers = late.flatMap(turnsOf).map(({ model }) => model);
  expect(speakers.filter((name) => name === 'fake-model').length).toBeGreaterThan(
    speakers.length / 2,
  );
  const spoilt = /think>|the user wants|goes round|can't assist|^\s*$/;
  expect(generations.flatMap(turnsOf).filter(({ text }) => spoilt.test(text))).toEqual([]);

  for (const fake of fakes) expect(fake.requests.length).toBeGreaterThan(GENERATIONS);
  const requests = fakes.flatMap((fake) => fake.requests);
  const failed = requests.filter(({ fault }) => fault && HARMFUL.includes(fault));
  expect(failed.length / requests.length).toBeCloseTo(FAILING, 1);
  expect(new Set(failed.map(({ fault }) => fault)).size).toBe(HARMFUL.length);
  expect(Math.max(...requests.map(({ prompt }) => prompt.length))).toBeLessThanOrEqual(12_000);
  await expect.poll(() => requests.filter(({ open }) => open)).toEqual([]);
  await expect.poll(() => fakes.map((fake) => fake.openConnections())).toEqual(fakes.map(() => 0));
}, 600_000);
