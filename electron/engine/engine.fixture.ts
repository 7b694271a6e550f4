import type { Generation } from '../../shared/language/generation.ts';
import { tokiPona } from '../../shared/language/start.ts';
import type { Seat } from '../../shared/protocol/cast.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import type { Problem } from '../../shared/protocol/operator.ts';
import { settingsSchema } from '../../shared/protocol/settings.ts';
import { builtInModel } from '../models/builtin/model.ts';
import type { ModelRequest, Voice } from '../models/model.ts';
import { wholeText } from '../models/remote-model.ts';
import { systemClock } from '../support/clock.ts';
import { startEngine, type EngineOptions } from './engine.ts';
import { firstGeneration } from './first-generation.ts';
import { createRouter } from './router.ts';

export { turnsOf } from './progress.ts';

/** Unlike the pool's, this voice lets a fault in the built-in agents show. */
export const builtInVoice: Voice = {
  speak: async (request) => ({
    value: await wholeText(builtInModel.stream(request)),
    model: builtInModel.name,
  }),
  request: async (request, schema) => ({
    value: await builtInModel.request(request, schema),
    model: builtInModel.name,
  }),
};

/** Answers as `script` does, and leaves to the built-in agents whatever it returns undefined for. */
export function scriptedVoice(script: (request: ModelRequest) => unknown): Voice {
  return {
    async speak(request) {
      const value = await script(request);
      return typeof value === 'string' ? { value, model: 'scripted' } : builtInVoice.speak(request);
    },
    async request(request, schema) {
      const value = await script(request);
      if (value === undefined) return builtInVoice.request(request, schema);
      return value === null ? null : { value: schema.parse(value), model: 'scripted' };
    },
  };
}

export interface Rehearsal extends Partial<Omit<EngineOptions, 'settings' | 'voice'>> {
  settings?: unknown;
  voice?: Voice;
  /** Each request holds on to a whole language, which a long run cannot afford. */
  keepRequests?: boolean;
  onEvent?: (event: EngineEvent) => void | Promise<void>;
}

/** Starts the real engine, and keeps everything that it asks and tells. */
export function rehearse(rehearsal: Rehearsal = {}) {
  const { settings, voice = builtInVoice, keepRequests = true, onEvent, ...options } = rehearsal;
  const parsed = settingsSchema.parse(settings ?? {});
  const events: EngineEvent[] = [];
  const generations: Generation[] = [];
  const requests: (ModelRequest & { seat: Seat })[] = [];
  const problems = new Map<string, Problem>();
  const errors: string[] = [];
  const deliver = (event: EngineEvent) => {
    events.push(event);
    if (event.type === 'generation-finished') generations.push(event.generation);
    return onEvent?.(event);
  };
  const keep = (request: ModelRequest, seat: Seat) => {
    if (keepRequests) requests.push({ ...request, seat });
    return request;
  };
  const engine = startEngine({
    from: firstGeneration(tokiPona(), 0),
    seed: 'rehearsal',
    generations: 1,
    settings: () => parsed,
    voice: (seat) => ({
      speak: (request) => voice.speak(keep(request, seat)),
      request: (request, schema) => voice.request(keep(request, seat), schema),
    }),
    isBanned: () => false,
    promptFolder: '/no/such/folder',
    router: createRouter([{ name: 'test', deliver }], (_, error) => errors.push(String(error))),
    clock: systemClock,
    log: { info() {}, warn() {}, error: (message) => errors.push(message) },
    problems: {
      raise: (problem) => problems.set(problem.key, problem),
      clear: (key) => problems.delete(key),
    },
    ...options,
  });
  return { engine, events, generations, requests, problems, errors };
}

/** Runs the real engine to the end. */
export async function perform(rehearsal: Rehearsal = {}) {
  const run = rehearse(rehearsal);
  await run.engine.done;
  return run;
}
