import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { family } from '../../rig/processes.ts';
import { figure, limitRow, median, ratioRow, type Row } from '../row.ts';
import { blankWindows, configure, exhibit, painted, running } from './stand.ts';
import type { Stand, Subject } from './stand.ts';

const LAUNCHES = 7;
const SETTLING_MS = 10_000;
const NEAR_ZERO_CORES = 0.02;
const WEEK = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];

const secondsToPaint = (stand: Stand, subject: Subject) =>
  running(stand, subject, async (child) => {
    const began = performance.now();
    await painted(stand, child);
    const seconds = (performance.now() - began) / 1000;
    await delay(1500);
    return seconds;
  });

/** In turns, so that both meet the same machine. The first of each only warms the disk's cache. */
export async function measureLaunch(stand: Stand): Promise<Row> {
  const [ours, blank] = [[] as number[], [] as number[]];
  for (let launch = 0; launch <= LAUNCHES; launch++) {
    blank.push(await secondsToPaint(stand, blankWindows));
    ours.push(await secondsToPaint(stand, exhibit));
  }
  const what = 'Launch to three painted screens, resuming 1,000 generations';
  return ratioRow(what, median(ours.slice(1)), median(blank.slice(1)), 's', 1.5);
}

const total = (pid: number, file: string, read: (text: string) => number) =>
  family(pid).reduce((sum, one) => sum + read(readFileSync(`/proc/${one}/${file}`, 'utf8')), 0);

const megabytes = (pid: number) =>
  total(pid, 'smaps_rollup', (text) => (Number(/^Pss: +(\d+)/m.exec(text)?.[1]) * 1024) / 1e6);

function processorSeconds(pid: number): number {
  const ticks = total(pid, 'stat', (text) => {
    const [user, system] = text.split(') ')[1].split(' ').slice(11, 13);
    return Number(user) + Number(system);
  });
  return ticks / Number(execFileSync('getconf', ['CLK_TCK']));
}

/** The median memory and the mean processor use of all its processes. */
const footprint = (stand: Stand, subject: Subject, seconds: number) =>
  running(stand, subject, async ({ pid = 0 }) => {
    await delay(SETTLING_MS);
    const [began, used] = [performance.now(), processorSeconds(pid)];
    const samples = [];
    for (let passed = 0; passed < seconds; passed += 5) {
      await delay(5000);
      samples.push(megabytes(pid));
    }
    const cores = (processorSeconds(pid) - used) / ((performance.now() - began) / 1000);
    return { megabytes: median(samples), cores };
  });

export async function measureFootprint(stand: Stand): Promise<Row[]> {
  const blank = await footprint(stand, blankWindows, 10);
  const open = await footprint(stand, exhibit, 120);
  await configure(stand, `[hours]\n${WEEK.map((day) => `${day} = "closed"`).join('\n')}`);
  const closed = await footprint(stand, exhibit, 120);
  await configure(stand);
  const idle = figure(blank.cores, 'cores');
  return [
    ratioRow('Memory of all processes (PSS)', open.megabytes, blank.megabytes, 'MB', 1.6),
    limitRow('Processor use of a running show', open.cores, 'cores', 0.5, idle),
    limitRow('Processor use outside opening hours', closed.cores, 'cores', NEAR_ZERO_CORES, idle),
  ];
}
