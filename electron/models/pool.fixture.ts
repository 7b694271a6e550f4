import { onTestFinished } from 'vitest';
import { z } from 'zod';
import { startFakeGemini } from '../../e2e/fakes/gemini.ts';
import { startFakeOllama } from '../../e2e/fakes/ollama.ts';
import { startFakeOpenAi } from '../../e2e/fakes/openai.ts';
import type { Fake } from '../../e2e/fakes/server.ts';
import type { Problem } from '../../shared/protocol/operator.ts';
import {
  type ProviderKind,
  type Sampling,
  settingsSchema,
} from '../../shared/protocol/settings.ts';
import type { Clock } from '../support/clock.ts';
import { createFilter } from '../support/filter.ts';
import { scratchFolder } from '../support/testing.fixture.ts';
import type { Model, ModelRequest } from './model.ts';
import { createModelPool } from './pool.ts';

export const MINUTE = 60_000;
export const KEY = 'sk-not-a-real-key-0123456789';

type FakeOptions = Parameters<typeof startFakeOllama>[0] &
  Parameters<typeof startFakeOpenAi>[1] &
  Parameters<typeof startFakeGemini>[0];

/** Any provider's fake, closed when the test ends. */
export async function fakeOf(kind: ProviderKind, given: Partial<FakeOptions> = {}) {
  const options = { key: KEY, ...given };
  const fake = await (kind === 'ollama'
    ? startFakeOllama(options)
    : kind === 'gemini'
      ? startFakeGemini(options)
      : startFakeOpenAi(kind, options));
  onTestFinished(() => fake.close());
  return fake as unknown as Fake<Record<string, unknown>>;
}

/** Nobody waits on this clock: a sleep is noted, and the time jumps to its end. */
export function hastyClock(): Clock & { sleeps: number[]; jump(milliseconds: number): void } {
  let time = 0;
  const sleeps: number[] = [];
  return {
    sleeps,
    jump: (milliseconds) => void (time += milliseconds),
    now: () => new Date(2026, 0, 1, 9).getTime() + time,
    elapsed: () => time,
    async sleep(milliseconds, signal) {
      signal?.throwIfAborted();
      sleeps.push(milliseconds);
      time += milliseconds;
    },
  };
}

const standIn: Model = {
  name: 'built-in',
  async *stream() {
    yield 'A rule speaks of a walrus.';
  },
  request: async (_request, schema) => schema.parse({ note: 'A rule speaks of a walrus.' }),
};

export function question(
  sampling: Sampling = {},
  signal = new AbortController().signal,
): ModelRequest {
  const messages = [
    { role: 'system', content: 'You are a keeper.' },
    { role: 'user', content: 'Speak.' },
  ] as const;
  return { messages, situation: { kind: 'probe' }, sampling, signal };
}

type Written = z.input<typeof settingsSchema>;

export function openPool(
  written: Written,
  { dataFolder = scratchFolder(), clock = hastyClock(), builtIn = standIn } = {},
) {
  const state = { settings: settingsSchema.parse(written), key: KEY as string | undefined };
  const filter = createFilter(state.settings.filter);
  const problems = new Map<string, Problem>();
  const logged: string[] = [];
  const write = (line: string) => void logged.push(line);
  const pool = createModelPool({
    dataFolder,
    clock,
    builtIn,
    settings: () => state.settings,
    key: () => state.key,
    filter: () => filter,
    log: { info: write, warn: write, error: write },
    problems: {
      raise: (problem) => problems.set(problem.key, problem),
      clear: (key) => problems.delete(key),
    },
  });
  onTestFinished(() => pool.close());
  const voice = pool.voice('scribe');
  return {
    pool,
    voice,
    state,
    filter,
    clock,
    logged,
    dataFolder,
    problems: () => [...problems.values()],
    /** Takes a turn, and tells who spoke it. */
    speaker: async () => (await voice.speak(question())).model,
  };
}

export const TURN = 'Let `kili` keep its first sound – ʃ would not suit it.';
export const VALUE = { note: 'Keep it.', verdict: 'keep', count: 2, parts: ['kili'], kind: 'law' };
/** Has every keyword that some provider refuses. */
export const valueSchema = z.object({
  note: z.string().min(1).max(4000).regex(/\w/),
  verdict: z.enum(['keep', 'drop']),
  count: z.int().min(1).max(3),
  parts: z.array(z.string().max(20)).max(3).default([]),
  kind: z.literal('law').optional(),
});

/** A pool whose one model always means to say `text`. */
export async function poolSaying(kind: ProviderKind, text = TURN) {
  const models = [{ name: 'fake-model', capabilities: ['completion', 'thinking'] }];
  const fake = await fakeOf(kind, { models, reply: () => text });
  return { fake, ...openPool(settingsFor(kind, fake)) };
}

/** Settings that put every agent on the one fake. */
export function settingsFor(
  kind: ProviderKind,
  fake: { url: string },
  {
    model = 'fake-model',
    ...limits
  }: NonNullable<Written['providers']>[string] & { model?: string } = {},
): Written {
  return {
    models: { default: [`${kind}:${model}`] },
    providers: { [kind]: { address: fake.url, ...limits } },
  };
}
