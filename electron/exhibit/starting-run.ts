import type { Language } from '../../shared/language/language.ts';
import { tokiPona } from '../../shared/language/start.ts';
import { type ArchiveContext, createRun, freshSeed, resumeRun } from '../archive/open-run.ts';
import { currentRunId } from '../archive/runs.ts';
import { type Run, unsavedRun } from '../archive/writer.ts';
import { firstGeneration } from '../engine/first-generation.ts';
import { messageOf } from '../support/reporting.ts';

export const UNOPENED_RUN = 'run-unopened';

export function startRun(
  context: ArchiveContext,
  language: Language = tokiPona(),
  seed = freshSeed(),
): Promise<Run> {
  return createRun(context, firstGeneration(language, context.clock.now()), seed);
}

/** The current run, or a first one. When it cannot be opened, the show goes on without touching it. */
export async function runForShow(context: ArchiveContext): Promise<Run> {
  try {
    return await ((await currentRunId(context.dataFolder))
      ? resumeRun(context)
      : startRun(context));
  } catch (error) {
    context.problems.raise({
      key: UNOPENED_RUN,
      message: `The run could not be opened, so what the screens show is not being saved. ${messageOf(error)}`,
      remedy: 'Choose Restart run to begin a new run that is saved. The old one is kept as it is.',
    });
    return unsavedRun(firstGeneration(tokiPona(), context.clock.now()), freshSeed());
  }
}
