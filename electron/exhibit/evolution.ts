import { join } from 'node:path';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import type { Run } from '../archive/writer.ts';
import { type Engine, startEngine } from '../engine/engine.ts';
import { createRouter, type Route } from '../engine/router.ts';
import { messageOf, type Log } from '../support/reporting.ts';
import type { Studio } from './studio.ts';

function logRoute(log: Log): Route {
  return {
    name: 'log',
    deliver(event: EngineEvent) {
      if (event.type !== 'generation-finished') return;
      const { language, changes } = event.generation;
      const applied = changes.filter((change) => change.applied).map(({ summary }) => summary);
      log.info(`Generation ${language.generation}: ${applied.join('; ') || 'no change'}.`);
    },
  };
}

/** Sets the engine to work on a run. Every event goes to the archive, the audience and the log. */
export function evolveRun(studio: Studio, run: Run, audience: Route, generations?: number): Engine {
  const { dataFolder, settings, models, filter, clock, log, problems } = studio;
  const archive: Route = { name: 'archive', deliver: (event) => run.record(event) };
  const router = createRouter([archive, audience, logRoute(log)], (route, error) =>
    log.error(`The route to the ${route} failed: ${messageOf(error)}`),
  );
  return startEngine({
    from: run.latest.generation,
    seed: run.seed,
    generations,
    settings: () => settings.current(),
    voice: (seat) => models.voice(seat),
    isBanned: (text) => filter().isBanned(text),
    promptFolder: join(dataFolder, 'prompts'),
    router,
    clock,
    log,
    problems,
  });
}
