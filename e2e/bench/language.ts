import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { type ModelName, MODELS, type Outcome, runSeed, type Trial } from './language/run-seed.ts';
import { summarise } from './language/summary.ts';

const { values } = parseArgs({
  options: {
    seeds: { type: 'string', default: '10' },
    generations: { type: 'string', default: '1000' },
    model: { type: 'string', multiple: true, default: Object.keys(MODELS) },
    jobs: { type: 'string', default: String(availableParallelism()) },
    /** Given only to the processes that this one starts. */
    trial: { type: 'string' },
  },
});

/** A process of its own gives each seed a core, and a processor time that is its alone. */
function runApart(trial: Trial): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    fork(import.meta.filename, ['--trial', JSON.stringify(trial)])
      .once('message', (outcome) => resolve(outcome as Outcome))
      .once('close', (code) => reject(new Error(`${trial.seed} ended with code ${code}.`)));
  });
}

async function bench(model: ModelName, seeds: number, generations: number, jobs: number) {
  const waiting = Array.from({ length: seeds }, (_, at) => `seed-${at + 1}`);
  const outcomes: Outcome[] = [];
  async function work() {
    for (let seed = waiting.shift(); seed; seed = waiting.shift()) {
      const outcome = await runApart({ model, seed, generations });
      outcomes.push(outcome);
      console.error(`${model}, ${seed}: ${outcome.failures.join('\n') || 'every line held'}`);
    }
  }
  await Promise.all(Array.from({ length: jobs }, work));
  const { lines, failures } = summarise(model, outcomes);
  console.log([`${model}, ${seeds} × ${generations} generations`, ...lines].join('\n  '));
  if (failures.length > 0) process.exitCode = 1;
}

function countOf(name: 'seeds' | 'generations' | 'jobs'): number {
  if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} takes a whole number above 0.`);
  return Number(values[name]);
}

if (values.trial) {
  process.once('disconnect', () => process.exit());
  process.send?.(await runSeed(JSON.parse(values.trial) as Trial), () => process.disconnect());
} else {
  if (!values.model.every((model) => Object.hasOwn(MODELS, model)))
    throw new Error(`--model takes ${Object.keys(MODELS).join(', ')}.`);
  for (const model of values.model as ModelName[])
    await bench(model, countOf('seeds'), countOf('generations'), countOf('jobs'));
}
