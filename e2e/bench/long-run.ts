import { cp, readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { runsFolder } from '../../electron/archive/layout.ts';
import { resumeRun } from '../../electron/archive/open-run.ts';
import { evolveRun } from '../../electron/exhibit/evolution.ts';
import { startRun } from '../../electron/exhibit/starting-run.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import { command } from '../rig/command.ts';
import { limitRow, median, ratioRow, type Row } from './row.ts';
import { BUILT_IN_SETTINGS, inStudio } from './studio.ts';

export const THREE_MONTHS = 10_000;
const STRETCH = 1000;
const JASIMA_KILOBYTES = 707;

/** What a thousand generations cost in processor time. Memory is sampled every hundred, after a collection. */
interface Stretch {
  seconds: number;
  residentMegabytes: number;
  heapMegabytes: number;
}

/** Evolves one run in this process, through the real engine and archive. */
export function evolveLong(dataFolder: string, generations: number): Promise<Stretch[]> {
  const stretches: Stretch[] = [];
  let samples: NodeJS.MemoryUsage[] = [];
  let began = process.cpuUsage();
  function deliver(event: EngineEvent) {
    if (event.type !== 'generation-finished') return;
    const { generation } = event.generation.language;
    if (generation % 100 !== 0) return;
    globalThis.gc!();
    samples.push(process.memoryUsage());
    if (generation % STRETCH !== 0) return;
    const { user, system } = process.cpuUsage(began);
    const stretch = {
      seconds: (user + system) / 1e6,
      residentMegabytes: median(samples.map(({ rss }) => rss)) / 1e6,
      heapMegabytes: median(samples.map(({ heapUsed }) => heapUsed)) / 1e6,
    };
    console.error(
      `Generation ${generation}: ${stretch.seconds.toFixed(1)} s, heap ${stretch.heapMegabytes.toFixed(1)} MB.`,
    );
    stretches.push(stretch);
    [samples, began] = [[], process.cpuUsage()];
  }
  return inStudio(dataFolder, BUILT_IN_SETTINGS, async (studio) => {
    const run = await startRun(studio, undefined, 'bench');
    await evolveRun(studio, run, { name: 'bench', deliver }, generations).done;
    await run.close();
    return stretches;
  });
}

/** A copy of a data folder as it stood at a generation. */
export async function copyUpTo(dataFolder: string, generation: number, to: string) {
  const isLater = (name: string) =>
    /^\d{6}(\.json\.gz)?$/.test(name) && parseInt(name, 10) > generation;
  await cp(dataFolder, to, { recursive: true, filter: (path) => !isLater(basename(path)) });
  return to;
}

/** Whole blocks, as the disk gives them. */
async function kilobytesIn(folder: string) {
  let blocks = 0;
  for (const name of await readdir(folder, { recursive: true }))
    blocks += (await stat(join(folder, name))).blocks;
  return (blocks * 512) / 1000;
}

async function millisecondsFor(work: () => Promise<unknown>) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** Takes turns, so that a slow spell of the machine falls on both. */
async function compare(folders: string[], time: (folder: string) => Promise<number>) {
  const times = folders.map((): number[] => []);
  for (let round = 0; round < 11; round++)
    for (const [at, folder] of folders.entries()) times[at].push(await time(folder));
  return times.map(median);
}

const openByCommand = (folder: string) =>
  millisecondsFor(async () => {
    const { code, stderr } = await command(folder, 'run', '--generations', '0');
    if (code !== 0) throw new Error(stderr);
  });

const openInProcess = (folder: string) =>
  inStudio(folder, BUILT_IN_SETTINGS, (studio) =>
    millisecondsFor(async () => (await resumeRun(studio)).close()),
  );

export async function longRunRows(
  dataFolder: string,
  stretches: Stretch[],
  scratch: string,
): Promise<Row[]> {
  const [early, late] = [stretches[1], stretches[THREE_MONTHS / STRETCH - 1]];
  const short = await copyUpTo(dataFolder, 100, join(scratch, 'hundred'));
  const [longCommand, shortCommand] = await compare([dataFolder, short], openByCommand);
  const [longRead, shortRead] = await compare([dataFolder, short], openInProcess);
  const disk = (await kilobytesIn(runsFolder(dataFolder))) / THREE_MONTHS;
  const against = 'Generations 9,001 to 10,000 against 1,001 to 2,000';
  const opening = 'Opening 10,000 generations against 100';
  return [
    ratioRow(`${against}: processor time`, late.seconds, early.seconds, 's', 1.3),
    ratioRow(
      `${against}: resident memory`,
      late.residentMegabytes,
      early.residentMegabytes,
      'MB',
      1.2,
    ),
    ratioRow(`${against}: heap`, late.heapMegabytes, early.heapMegabytes, 'MB', 1.2),
    ratioRow(`${opening}: the whole command`, longCommand, shortCommand, 'ms', 1.5),
    ratioRow(`${opening}: reading the archive alone`, longRead, shortRead, 'ms', 1.5),
    limitRow('Disk per generation', disk, 'kB', 70, `Jasima: ${JASIMA_KILOBYTES} kB`),
  ];
}
