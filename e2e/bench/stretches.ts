import type { Run } from '../../electron/archive/writer.ts';
import { evolveRun } from '../../electron/exhibit/evolution.ts';
import type { Studio } from '../../electron/exhibit/studio.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import { median } from './row.ts';
import { BUILT_IN_SETTINGS, inStudio } from './studio.ts';

export const STRETCH = 1000;

/** What a thousand generations cost in processor time. Memory is sampled every hundred, after a collection. */
export interface Stretch {
  seconds: number;
  residentMegabytes: number;
  heapMegabytes: number;
}

/** Evolves one run in this process, through the real engine and archive. */
export function evolveInStretches(
  dataFolder: string,
  open: (studio: Studio) => Promise<Run>,
  generations: number,
  onGeneration?: (generation: number) => void,
): Promise<Stretch[]> {
  const stretches: Stretch[] = [];
  let samples: NodeJS.MemoryUsage[] = [];
  let began = process.cpuUsage();
  function deliver(event: EngineEvent) {
    if (event.type !== 'generation-finished') return;
    const { generation } = event.generation.language;
    onGeneration?.(generation);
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
    const run = await open(studio);
    await evolveRun(studio, run, { name: 'bench', deliver }, generations).done;
    await run.close();
    return stretches;
  });
}
