import type { Generation } from '../../shared/language/generation.ts';
import { Controls } from './controls.ts';
import { evolve, type World } from './evolve.ts';

export interface EngineOptions extends World {
  from: Generation;
  /** How many more to make. Without it the engine runs until stopped. */
  generations?: number;
}

export interface Engine {
  /** Resolves when the generations asked for are made, or the engine is stopped. */
  done: Promise<void>;
  /** No model is called until `resume`, which repeats the request that was in flight. */
  pause(): void;
  resume(): void;
  /** Ends the current step. */
  skip(): void;
  /** Abandons the generation in the making. */
  stop(): Promise<void>;
}

async function run(options: EngineOptions, controls: Controls): Promise<void> {
  let latest = options.from;
  try {
    for (let made = 0; made < (options.generations ?? Infinity); made++)
      latest = await evolve(latest, options, controls);
  } catch (error) {
    if (!controls.stopped.aborted) throw error;
  }
}

export function startEngine(options: EngineOptions): Engine {
  const controls = new Controls();
  const done = run(options, controls);
  return {
    done,
    pause: () => controls.pause(),
    resume: () => controls.resume(),
    skip: () => controls.skip(),
    async stop() {
      controls.stop();
      await Promise.allSettled([done]);
    },
  };
}
