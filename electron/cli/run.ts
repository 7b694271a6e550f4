import { parse } from 'node:path';
import type { Language } from '../../shared/language/language.ts';
import { languageFromWords } from '../../shared/language/start.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import { type ArchiveContext, resumeRun } from '../archive/open-run.ts';
import { currentRunId, findRun, readManifest } from '../archive/runs.ts';
import type { Run } from '../archive/writer.ts';
import { evolveRun } from '../exhibit/evolution.ts';
import { startRun } from '../exhibit/starting-run.ts';
import type { Studio } from '../exhibit/studio.ts';
import { messageOf } from '../support/reporting.ts';
import { decodingOf, print, tell } from './output.ts';
import {
  checkNamedModel,
  type ModelOptions,
  serveUntilStopped,
  teller,
  untilInterrupted,
  withServices,
  withStudio,
} from './session.ts';

export interface RunOptions extends ModelOptions {
  generations?: number;
  new?: boolean;
  seed?: string;
  words?: string;
  encoding?: string;
  serve?: number;
}

async function artistsLanguage(path: string, encoding: string | undefined): Promise<Language> {
  const { readWordList } = await import('../archive/word-list.ts');
  const entries = await readWordList(path, decodingOf(path, encoding));
  try {
    return languageFromWords(parse(path).name, entries);
  } catch (error) {
    throw new Error(`${path}: ${messageOf(error)}`, { cause: error });
  }
}

async function chosenRun(context: ArchiveContext, options: RunOptions): Promise<Run> {
  const { words, seed, encoding } = options;
  if (options.new || !(await currentRunId(context.dataFolder))) {
    return startRun(
      context,
      words === undefined ? undefined : await artistsLanguage(words, encoding),
      seed,
    );
  }
  if (words !== undefined)
    throw new Error('A run is under way. Add --new to start another from these words.');
  const current = await readManifest(await findRun(context.dataFolder));
  if (seed !== undefined && seed !== current.seed) {
    throw new Error(
      `The current run has the seed "${current.seed}". Add --new to start another with "${seed}".`,
    );
  }
  return resumeRun(context);
}

/** A generation can take a model many minutes, so slow ones report each layer too. */
function progress({ models, clock }: Studio): (event: EngineEvent) => void {
  const tellVoices = teller();
  let lastTold = clock.elapsed();
  const say = (text: string): void => {
    lastTold = clock.elapsed();
    tell(text);
  };
  return (event) => {
    if (event.type === 'turn') {
      tellVoices(models.voices().sentence);
      if (clock.elapsed() - lastTold > 2000)
        say(`  ${event.turn.speaker} (${event.turn.model}) has spoken.`);
    } else if (event.type === 'generation-finished') {
      const { language, changes, health } = event.generation;
      const applied = changes.filter((change) => change.applied).length;
      const drift = Math.round(health.drift * 100);
      say(
        `Generation ${language.generation}: ${applied} of ${changes.length} changes applied, ${health.words} words, drift ${drift}%.`,
      );
    }
  };
}

async function evolveUnpaced(
  studio: Studio,
  run: Run,
  generations: number | undefined,
): Promise<void> {
  const engine = evolveRun(
    studio,
    run,
    { name: 'terminal', deliver: progress(studio) },
    generations,
  );
  await untilInterrupted(engine.done).finally(async () => {
    await engine.stop();
    await run.close();
  });
  print(`Run ${run.id ?? ''} is at generation ${run.latest.generation.language.generation}.`);
}

export function run(options: RunOptions): Promise<void> {
  const { serve, generations } = options;
  return withServices(options, async (services) => {
    await checkNamedModel(services, options);
    if (serve !== undefined) await (await import('../broadcast/web-view.ts')).checkPort(serve);
    const opened = await chosenRun(services, options);
    if (serve === undefined)
      return withStudio(services, (studio) => evolveUnpaced(studio, opened, generations));
    const { startExhibit } = await import('../exhibit/exhibit.ts');
    await serveUntilStopped(await startExhibit({ ...services, run: opened, serve, generations }));
  });
}
