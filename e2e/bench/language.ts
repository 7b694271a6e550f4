import { parseArgs } from 'node:util';
import { builtInVoice, perform } from '../../electron/engine/engine.fixture.ts';
import { createRouter } from '../../electron/engine/router.ts';
import { createFilter } from '../../electron/support/filter.ts';
import type { Generation } from '../../shared/language/generation.ts';
import { tokiPona } from '../../shared/language/start.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import {
  isBreach,
  LINES,
  sharedForms,
  spellingOf,
  watchHealth,
  type Figures,
  type LineName,
} from './language/health-lines.ts';
import { randomVoice, stuckVoice } from './language/unruly-models.ts';

const MODELS = { 'built-in': () => builtInVoice, random: randomVoice, stuck: stuckVoice };
export type ModelName = keyof typeof MODELS;

export interface LanguageBench {
  model: ModelName;
  seeds: number;
  generations: number;
  onProgress?: (line: string) => void;
}

export interface LanguageReport {
  /** The lowest and the highest that each figure reached, over all seeds and generations. */
  ranges: Partial<Record<LineName, [number, number]>>;
  /** Each line that was crossed, once a seed, and each step that threw. */
  failures: string[];
  changes: { applied: number; rejected: number };
  score: Generation['score'];
}

/** Evolves each seed through the real engine, and checks every health line at every generation. */
export async function benchLanguage(bench: LanguageBench): Promise<LanguageReport> {
  const { model, seeds, generations, onProgress } = bench;
  const { isBanned } = createFilter({ banned: [], allowed: [] });
  const ranges: LanguageReport['ranges'] = {};
  const failures = new Map<string, string>();
  const changes = { applied: 0, rejected: 0 };
  const score = { right: 0, asked: 0 };
  const hundredths = new Map<string, string[]>();

  function note(figures: Figures, seed: string, generation: number) {
    for (const [name, value] of Object.entries(figures) as [LineName, number][]) {
      const [low, high] = ranges[name] ?? [value, value];
      ranges[name] = [Math.min(low, value), Math.max(high, value)];
      const key = `${seed}: ${LINES[name].title}`;
      if (isBreach(name, value, model !== 'built-in') && !failures.has(key))
        failures.set(key, `${key} is ${+value.toFixed(2)} at generation ${generation}`);
    }
  }

  for (let number = 1; number <= seeds; number++) {
    const seed = `seed-${number}`;
    const measure = watchHealth(tokiPona());
    const fail = (fault: string) =>
      failures.set(fault.replace(/^Generation \d+/, ''), `${seed}: ${fault}`);
    const deliver = (event: EngineEvent) => {
      if (event.type !== 'generation-finished') return;
      const { language, reading } = event.generation;
      note(measure(event.generation), seed, language.generation);
      for (const { applied } of event.generation.changes)
        changes[applied ? 'applied' : 'rejected']++;
      score.asked += Number(reading !== undefined);
      score.right += Number(reading !== undefined && reading.chosen === reading.answer);
      if (language.generation !== 100) return;
      const forms = language.words.map(spellingOf);
      for (const [other, theirs] of hundredths)
        note({ shared: sharedForms(forms, theirs) }, `${seed} and ${other}`, 100);
      hundredths.set(seed, forms);
    };
    const router = createRouter([{ name: 'bench', deliver }], (_, error) => fail(String(error)));
    const voice = MODELS[model](seed);
    const { errors } = await perform({
      seed,
      generations,
      isBanned,
      router,
      voice,
      keepRequests: false,
    });
    errors.forEach(fail);
    onProgress?.(`${model}, ${seed}: ${generations} generations, ${failures.size} failures so far`);
  }
  return { ranges, failures: [...failures.values()], changes, score };
}

function print(model: ModelName, { ranges, failures, changes, score }: LanguageReport) {
  console.log(`\n${model}`);
  for (const [name, range] of Object.entries(ranges) as [LineName, number[]][])
    console.log(`  ${LINES[name].title}: ${range.map((end) => +end.toFixed(1)).join(' to ')}`);
  console.log(`  Changes: ${changes.applied} applied, ${changes.rejected} rejected`);
  console.log(`  Sentences understood: ${score.right} of ${score.asked}`);
  for (const failure of failures) console.log(`  FAILED ${failure}`);
}

if (import.meta.main) {
  const { values } = parseArgs({
    options: {
      seeds: { type: 'string', default: '10' },
      generations: { type: 'string', default: '1000' },
      model: { type: 'string', multiple: true, default: Object.keys(MODELS) },
    },
  });
  const [seeds, generations] = [Number(values.seeds), Number(values.generations)];
  if (![seeds, generations].every((count) => Number.isInteger(count) && count > 0))
    throw new Error('--seeds and --generations each take a whole number above 0.');
  if (!values.model.every((model) => Object.hasOwn(MODELS, model)))
    throw new Error(`--model takes ${Object.keys(MODELS).join(', ')}.`);
  for (const model of values.model as ModelName[]) {
    const report = await benchLanguage({ model, seeds, generations, onProgress: console.error });
    print(model, report);
    if (report.failures.length > 0) process.exitCode = 1;
  }
}
