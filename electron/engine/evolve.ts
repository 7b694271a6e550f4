import { setImmediate as nextTick } from 'node:timers/promises';
import { beginGeneration } from '../../shared/language/apply.ts';
import type { Generation } from '../../shared/language/generation.ts';
import { measureHealth } from '../../shared/language/health.ts';
import { LAYERS } from '../../shared/language/layers.ts';
import type { Clock } from '../support/clock.ts';
import { messageOf, type Log, type ProblemReporter } from '../support/reporting.ts';
import { untilAborted, type Controls } from './controls.ts';
import { beginProgress, turnsOf } from './progress.ts';
import { loadTemplates } from './prompts/templates.ts';
import { Stage, type Step, type Surroundings, type Workbench } from './stage.ts';
import { conversation } from './steps/conversation.ts';
import { reading } from './steps/reading.ts';
import { redrawing } from './steps/redrawing.ts';
import { warmUp } from './warm-up.ts';

export interface World extends Surroundings {
  /** Where the artist's own prompt templates are. It need not exist. */
  promptFolder: string;
  clock: Clock;
  log: Log;
  problems: ProblemReporter;
}

const STEPS: readonly Step[] = [...LAYERS.map(conversation), redrawing, reading];

/** What a step had announced before it failed or was skipped stands, and nothing else does. */
async function runStep(step: Step, stage: Stage, { log, problems }: World): Promise<void> {
  const key = `step:${step.name}`;
  try {
    await (step === STEPS[0] ? warmUp(stage) : stage.breathe());
    await step.run(stage);
    problems.clear(key);
  } catch (error) {
    if (stage.signal.aborted) return;
    const trace = error instanceof Error ? error.stack : undefined;
    log.error(
      `Generation ${stage.language.generation}, ${step.name}: ${trace ?? messageOf(error)}`,
    );
    problems.raise({
      key,
      message: `The ${step.name} step failed and was left out: ${messageOf(error)}`,
      remedy: 'The show goes on. If this does not clear by itself, send the log to the artist.',
    });
  }
}

/** Runs the steps in order on one generation and returns the next. Rejects when stopped. */
export async function evolve(
  previous: Generation,
  world: World,
  controls: Controls,
): Promise<Generation> {
  const { clock, router } = world;
  const { stopped } = controls;
  const inherited = beginGeneration(previous.language);
  const bench: Workbench = {
    previous,
    inherited,
    saidBefore: turnsOf(previous).map(({ text }) => text),
    templates: await loadTemplates(world.promptFolder, world.problems),
    progress: beginProgress(previous, inherited),
    commissioned: [],
  };
  await controls.proceed(stopped);
  await untilAborted(router.send({ type: 'generation-began', language: inherited }), stopped);

  const timings: Generation['timings'] = [];
  for (const step of STEPS) {
    const began = clock.elapsed();
    await runStep(step, new Stage(step.name, bench, world, controls), world);
    timings.push({ step: step.name, milliseconds: Math.round(clock.elapsed() - began) });
  }

  await controls.proceed(stopped);
  const made = bench.progress.generation;
  const health = measureHealth(made.language);
  await nextTick();
  const generation = { ...made, finishedAt: clock.now(), health, timings };
  await untilAborted(router.send({ type: 'generation-finished', generation }), stopped);
  return generation;
}
