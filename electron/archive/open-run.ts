import { randomBytes } from 'node:crypto';
import { copyFile, link, mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Generation } from '../../shared/language/generation.ts';
import type { Clock } from '../support/clock.ts';
import type { ProblemReporter } from '../support/reporting.ts';
import { type Checkpoint, checkpointAfter, encodeGeneration } from './generation-file.ts';
import { currentRunFile, generationFile, manifestFile } from './layout.ts';
import { lockRun, type Unlock } from './lock.ts';
import { openReader } from './reader.ts';
import { removeUnfinished, setAsideAfter } from './recovery.ts';
import { currentRunId, findRun, locateRun, type RunLocation } from './runs.ts';
import { storedFile, writeDurably } from './stored-file.ts';
import { readStrikes, writeStrikes } from './strikes.ts';
import { WriteQueue } from './write-queue.ts';
import { enqueue, type Run, storedRun } from './writer.ts';

export interface ArchiveContext {
  dataFolder: string;
  clock: Clock;
  problems: ProblemReporter;
}

/** 2026-12-21-093000, in UTC. */
function stamp(clock: Clock): string {
  return new Date(clock.now()).toISOString().slice(0, 19).replace('T', '-').replaceAll(':', '');
}

function newLocation({ dataFolder, clock }: ArchiveContext): RunLocation {
  return locateRun(dataFolder, `${stamp(clock)}-${randomBytes(2).toString('hex')}`);
}

export const freshSeed = (): string => randomBytes(4).toString('hex');

async function makeCurrent(dataFolder: string, id: string, queue: WriteQueue): Promise<void> {
  await enqueue(queue, await storedFile(currentRunFile(dataFolder), { id }));
}

/** The generations go first and the manifest after, so a run that is listed is always whole. */
async function establish(
  { dataFolder, clock, problems }: ArchiveContext,
  run: RunLocation & { seed: string; latest: Checkpoint },
  writeGenerations: () => Promise<void>,
): Promise<Run> {
  const queue = new WriteQueue(clock, problems);
  let unlock: Unlock | undefined;
  await queue.add(async () => {
    await writeGenerations();
    unlock ??= await lockRun(run);
  });
  const origin = run.latest.generation.language.origin.name;
  const manifest = { seed: run.seed, origin, startedAt: clock.now() };
  await enqueue(queue, await storedFile(manifestFile(run.folder), manifest));
  await makeCurrent(dataFolder, run.id, queue);
  return storedRun({ ...run, queue, unlock: async () => unlock?.() });
}

/** Starts a run beside the earlier ones and makes it the current one. */
export async function createRun(
  context: ArchiveContext,
  first: Generation,
  seed: string,
): Promise<Run> {
  const run = newLocation(context);
  const latest = checkpointAfter(undefined, first);
  const file = await encodeGeneration(run.folder, undefined, latest, []);
  return establish(context, { ...run, seed, latest }, () => writeDurably(file));
}

/** Starts a run that shares another's past up to a generation, and then goes its own way. */
export async function branchRun(
  context: ArchiveContext,
  runId: string,
  generation: number,
): Promise<Run> {
  const parent = await openReader(context.dataFolder, runId);
  const latest = await parent.checkpoint(generation);
  const run = newLocation(context);
  for (let number = 0; number <= generation; number++) {
    const [from, to] = [generationFile(parent.folder, number), generationFile(run.folder, number)];
    await mkdir(dirname(to), { recursive: true });
    // A generation's file never changes, so the two runs can share it where the disk allows.
    await link(from, to).catch(() => copyFile(from, to));
  }
  const strikes = await readStrikes(parent.folder);
  return establish(context, { ...run, seed: freshSeed(), latest }, () =>
    writeStrikes(run.folder, strikes),
  );
}

/** Opens a run, or the current one, to add to it, and makes it the current one. */
export async function resumeRun(context: ArchiveContext, runId?: string): Promise<Run> {
  const { dataFolder, clock, problems } = context;
  const run = await findRun(dataFolder, runId);
  const unlock = await lockRun(run);
  try {
    const reader = await openReader(dataFolder, run.id);
    const { seed, generation } = reader.summary;
    const queue = new WriteQueue(clock, problems);
    if (reader.damage) {
      const aside = join(run.folder, 'set-aside', stamp(clock));
      await queue.add(() => setAsideAfter(run.folder, generation, aside));
      problems.raise({
        key: 'archive-damaged',
        message: `${reader.damage.message} The run went on from generation ${generation}.`,
        remedy: `The file is kept in ${aside}. If this happens again, have the disk checked.`,
      });
    }
    await queue.add(() => removeUnfinished(run.folder, generation));
    if ((await currentRunId(dataFolder)) !== run.id) await makeCurrent(dataFolder, run.id, queue);
    return storedRun({ ...run, seed, latest: await reader.checkpoint(), queue, unlock });
  } catch (error) {
    await unlock();
    throw error;
  }
}
