import { builtInVoice, perform } from '../../../electron/engine/engine.fixture.ts';
import { createRouter } from '../../../electron/engine/router.ts';
import { createFilter } from '../../../electron/support/filter.ts';
import type { Generation } from '../../../shared/language/generation.ts';
import { tokiPona } from '../../../shared/language/start.ts';
import type { EngineEvent } from '../../../shared/protocol/engine-event.ts';
import { isBreach, type LineName, LINES, spellingOf, watchHealth } from './health-lines.ts';
import { randomVoice, stuckVoice } from './unruly-models.ts';

export const MODELS = { 'built-in': () => builtInVoice, random: randomVoice, stuck: stuckVoice };
export type ModelName = keyof typeof MODELS;

/** Processor time is reported for each stretch of this many generations. */
export const STRETCH = 500;

export interface Trial {
  model: ModelName;
  seed: string;
  generations: number;
}

export interface Outcome {
  seed: string;
  /** The lowest and the highest that each figure reached. */
  ranges: Partial<Record<LineName, [number, number]>>;
  /** The first crossing of each line, and each distinct error that a step threw. */
  failures: string[];
  applied: number;
  rejected: number;
  score: Generation['score'];
  /** The spellings at generation 100, if the run got so far. */
  hundredth: string[];
  /** The mean milliseconds of processor time for a generation, in each whole stretch. */
  costs: number[];
}

/** Evolves one seed through the real engine, and checks every health line at every generation. */
export async function runSeed(
  { model, seed, generations }: Trial,
  onGeneration?: (generation: Generation, soFar: Outcome) => void,
): Promise<Outcome> {
  const outcome: Outcome = {
    ...{ seed, ranges: {}, failures: [], applied: 0, rejected: 0 },
    ...{ score: { right: 0, asked: 0 }, hundredth: [], costs: [] },
  };
  const measure = watchHealth(tokiPona());
  const reported = new Set<string>();
  let clock = process.cpuUsage();

  function fail(kind: string, detail = kind) {
    if (!reported.has(kind)) outcome.failures.push(`${seed}: ${detail}`);
    reported.add(kind);
  }

  function deliver(event: EngineEvent) {
    if (event.type !== 'generation-finished') return;
    const { language, changes, score } = event.generation;
    for (const [name, value] of Object.entries(measure(event.generation)) as [LineName, number][]) {
      const [low, high] = outcome.ranges[name] ?? [value, value];
      outcome.ranges[name] = [Math.min(low, value), Math.max(high, value)];
      if (isBreach(name, value, model !== 'built-in'))
        fail(
          name,
          `${LINES[name].title}: ${+value.toFixed(2)} at generation ${language.generation}`,
        );
    }
    for (const { applied } of changes) outcome[applied ? 'applied' : 'rejected']++;
    outcome.score = score;
    if (language.generation === 100) outcome.hundredth = language.words.map(spellingOf);
    if (language.generation % STRETCH === 0) {
      const { user, system } = process.cpuUsage(clock);
      outcome.costs.push((user + system) / 1000 / STRETCH);
      clock = process.cpuUsage();
    }
    onGeneration?.(event.generation, outcome);
  }

  const { errors } = await perform({
    seed,
    generations,
    isBanned: createFilter({ banned: [], allowed: [] }).isBanned,
    router: createRouter([{ name: 'bench', deliver }], (_, error) => fail(String(error))),
    voice: MODELS[model](seed),
    keepRequests: false,
  });
  for (const error of errors) fail(error.replace(/^Generation \d+/, ''), error);
  return outcome;
}
