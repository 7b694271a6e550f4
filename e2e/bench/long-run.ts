import { execFile } from 'node:child_process';
import { cp, readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { runsFolder } from '../../electron/archive/layout.ts';
import { resumeRun } from '../../electron/archive/open-run.ts';
import { startRun } from '../../electron/exhibit/starting-run.ts';
import { command } from '../rig/command.ts';
import { limitRow, median, ratioRow, type Row } from './row.ts';
import { evolveInStretches, STRETCH, type Stretch } from './stretches.ts';
import { BUILT_IN_SETTINGS, inStudio } from './studio.ts';

export const THREE_MONTHS = 10_000;
const JASIMA_KILOBYTES = 707;

/** The run is resumed this far before the stretch that is timed, to warm the compiler. */
const WARM_UP = 100;

interface LongRun {
  stretches: Stretch[];
  /** The processor seconds of generations 1,001 to 2,000, made again beside the last thousand. */
  earlySeconds: number | undefined;
}

async function repeatEarlyStretch(dataFolder: string, scratch: string): Promise<number> {
  const copy = await copyUpTo(dataFolder, STRETCH - WARM_UP, join(scratch, 'early'));
  const script = join(import.meta.dirname, 'early-stretch.ts');
  const args = ['--expose-gc', script, copy, String(WARM_UP + STRETCH)];
  return Number((await promisify(execFile)(process.execPath, args)).stdout);
}

/** A shared machine's speed wanders within the hour, so the two stretches are timed together. */
export async function evolveLong(
  dataFolder: string,
  generations: number,
  scratch: string,
): Promise<LongRun> {
  let early: Promise<number> | undefined;
  const stretches = await evolveInStretches(
    dataFolder,
    (studio) => startRun(studio, undefined, 'bench'),
    generations,
    (generation) => {
      if (generation === THREE_MONTHS - STRETCH - WARM_UP)
        early = repeatEarlyStretch(dataFolder, scratch);
    },
  );
  return { stretches, earlySeconds: await early };
}

/** A copy of a data folder as it stood at a generation. */
export async function copyUpTo(dataFolder: string, generation: number, to: string) {
  const isLater = (name: string) => /^\d{6}\b/.test(name) && parseInt(name, 10) > generation;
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
  // A collection that fell due would land on the same folder in every round.
  globalThis.gc!();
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
  { stretches, earlySeconds = NaN }: LongRun,
  scratch: string,
): Promise<Row[]> {
  const [early, late] = [stretches[1], stretches[THREE_MONTHS / STRETCH - 1]];
  const short = await copyUpTo(dataFolder, 100, join(scratch, 'hundred'));
  const [longCommand, shortCommand] = await compare([dataFolder, short], openByCommand);
  const grown = await copyUpTo(dataFolder, STRETCH, join(scratch, 'grown'));
  const [longRead, shortRead, grownRead] = await compare([dataFolder, short, grown], openInProcess);
  const disk = (await kilobytesIn(runsFolder(dataFolder))) / THREE_MONTHS;
  const against = 'Generations 9,001 to 10,000 against 1,001 to 2,000';
  const opening = 'Opening 10,000 generations against 100';
  return [
    ratioRow(`${against}: processor time`, late.seconds, earlySeconds, 's', 1.3),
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
    ratioRow('The same, against 1,000, when the lexicon is full', longRead, grownRead, 'ms', 1.5),
    limitRow('Disk per generation', disk, 'kB', 70, `Jasima: ${JASIMA_KILOBYTES} kB`),
  ];
}
