import { join } from 'node:path';
import { z } from 'zod';
import type { RunSummary } from '../../shared/protocol/operator.ts';
import { currentRunFile, manifestFile, namesIn, newestGeneration, runsFolder } from './layout.ts';
import { readStored, unlessDamaged } from './stored-file.ts';

const manifestSchema = z.object({ seed: z.string(), origin: z.string(), startedAt: z.number() });
export type Manifest = z.infer<typeof manifestSchema>;

const RUN_ID = /^[\w][\w .-]*$/;

export interface RunLocation {
  id: string;
  folder: string;
}

export function locateRun(dataFolder: string, id: string): RunLocation {
  return { id, folder: join(runsFolder(dataFolder), id) };
}

/** Newest first. A folder is a run once it has a manifest, which is written after generation 0. */
async function runIds(dataFolder: string): Promise<string[]> {
  const ids: string[] = [];
  for (const id of await namesIn(runsFolder(dataFolder), RUN_ID)) {
    const manifests = await namesIn(locateRun(dataFolder, id).folder, /^run\.json$/);
    if (manifests.length > 0) ids.push(id);
  }
  return ids;
}

async function currentAmong(dataFolder: string, ids: string[]): Promise<string | undefined> {
  const pointer = await readStored(currentRunFile(dataFolder), z.object({ id: z.string() })).catch(
    unlessDamaged,
  );
  return ids.find((id) => id === pointer?.id) ?? ids[0];
}

export async function currentRunId(dataFolder: string): Promise<string | undefined> {
  return currentAmong(dataFolder, await runIds(dataFolder));
}

/** The run with this id, or the current one. */
export async function findRun(dataFolder: string, wanted?: string): Promise<RunLocation> {
  const ids = await runIds(dataFolder);
  const id = wanted ?? (await currentAmong(dataFolder, ids));
  if (id === undefined) {
    throw new Error(`There is no run in ${dataFolder} yet. Start one with "toki-ante run".`);
  }
  if (!ids.includes(id)) {
    throw new Error(`There is no run "${id}" in ${dataFolder}. "toki-ante runs" lists them.`);
  }
  return locateRun(dataFolder, id);
}

const lostManifest = (id: string): Manifest => ({ seed: id, origin: 'unknown', startedAt: 0 });

/** A damaged manifest costs the run its seed, not its generations. */
export async function readManifest({ id, folder }: RunLocation): Promise<Manifest> {
  const manifest = await readStored(manifestFile(folder), manifestSchema).catch(unlessDamaged);
  return manifest ?? lostManifest(id);
}

/** Newest first. A run that cannot be read is listed all the same; opening it says why. */
export async function listRuns(dataFolder: string): Promise<RunSummary[]> {
  const ids = await runIds(dataFolder);
  const current = await currentAmong(dataFolder, ids);
  const runs: RunSummary[] = [];
  for (const id of ids) {
    const run = locateRun(dataFolder, id);
    const manifest = await readManifest(run).catch(() => lostManifest(id));
    const generation = await newestGeneration(run.folder);
    runs.push({ id, ...manifest, generation, current: id === current });
  }
  return runs.sort((a, b) => b.startedAt - a.startedAt);
}
