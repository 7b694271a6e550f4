import { readdirSync } from 'node:fs';
import { family } from '../../rig/processes.ts';
import { currentRun, type Main, savedPast } from '../../rig/wall.ts';
import { median, ratioRow, type Row } from '../row.ts';
import { configure, inspecting, type Stand } from './stand.ts';

const SAMPLES = 50;
/** Scenes and the lexicon differ in size from one sample to the next. */
const FLAT = 1.1;

const MEASURES = {
  mainHeap: ['Heap of the main process', 'MB'],
  pageHeap: ['Heap of the three pages', 'MB'],
  nodes: ['DOM nodes', ''],
  listeners: ['Event listeners', ''],
  handles: ['Open handles of all processes', ''],
} as const;
type Sample = Record<keyof typeof MEASURES, number>;

/** After a full collection in every process, so that only what is kept is counted. */
const countKept = (main: Main) =>
  main.evaluate(async ({ webContents }) => {
    process.getBuiltinModule('v8').setFlagsFromString('--expose-gc');
    process.getBuiltinModule('vm').runInNewContext('gc')();
    const kept = {
      mainHeap: process.memoryUsage().heapUsed / 1e6,
      pageHeap: 0,
      nodes: 0,
      listeners: 0,
    };
    for (const { debugger: page } of webContents.getAllWebContents()) {
      if (!page.isAttached()) page.attach();
      await page.sendCommand('HeapProfiler.collectGarbage');
      const [counters, heap] = await Promise.all(
        ['Memory.getDOMCounters', 'Runtime.getHeapUsage'].map((name) => page.sendCommand(name)),
      );
      kept.nodes += counters.nodes;
      kept.listeners += counters.jsEventListeners;
      kept.pageHeap += heap.usedSize / 1e6;
    }
    return kept;
  });

const openHandles = (pid: number) =>
  family(pid).reduce((sum, one) => sum + readdirSync(`/proc/${one}/fd`).length, 0);

/** The first fifth is warm-up. The last fifth is set against the second. */
export async function soak(stand: Stand, generations: number): Promise<Row[]> {
  await configure(stand, '[wall]\nwords_per_minute = 1000000');
  const { generation: first } = await currentRun(stand.dataFolder);
  const samples = await inspecting(stand, async (main, pid) => {
    const taken: Sample[] = [];
    const processes = family(pid).join();
    for (let sample = 1; sample <= SAMPLES; sample++) {
      await savedPast(stand.dataFolder, first + (generations * sample) / SAMPLES - 1);
      taken.push({ ...(await countKept(main)), handles: openHandles(pid) });
    }
    // A page that was started again would have hidden its leak.
    if (family(pid).join() !== processes) throw new Error('A process was replaced on the way.');
    return taken;
  });
  const fifth = SAMPLES / 5;
  return Object.entries(MEASURES).map(([key, [name, unit]]) => {
    const values = samples.map((sample) => sample[key as keyof Sample]);
    const [early, late] = [values.slice(fifth, 2 * fifth), values.slice(-fifth)].map(median);
    const what = `${name}, late against early in ${generations.toLocaleString('en')} generations`;
    return ratioRow(what, late, early, unit, FLAT);
  });
}
