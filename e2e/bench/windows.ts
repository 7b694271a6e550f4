import { type Fault, killGpuProcess, sleep } from '../rig/faults.ts';
import { MAIN_FAULTS, MONITOR_FAULTS, SCREEN_FAULTS } from '../rig/faults.ts';
import { end } from '../rig/processes.ts';
import { startSupervised } from '../rig/supervised.ts';
import { expectWall } from '../rig/wall.ts';
import { limitRow, type Row } from './row.ts';
import { measureFootprint, measureLaunch } from './windows/footprint.ts';
import { measureResponse } from './windows/response.ts';
import { soak } from './windows/soak.ts';
import { onStand } from './windows/stand.ts';

// Each takes a data folder that holds a run of 1,000 generations, and works on a copy of it.

export const measureWindows = (thousand: string): Promise<Row[]> =>
  onStand(thousand, async (stand) => [
    await measureLaunch(stand),
    ...(await measureFootprint(stand)),
    ...(await measureResponse(stand)),
  ]);

export const measureSoak = (thousand: string, generations = 1000): Promise<Row[]> =>
  onStand(thousand, (stand) => soak(stand, generations));

export const measureRecovery = (thousand: string): Promise<Row[]> =>
  onStand(thousand, async ({ rig, dataFolder }) => {
    const { main, supervisor } = startSupervised(rig, dataFolder);
    const rows: Row[] = [];
    async function time(name: string, fault: Fault) {
      const began = performance.now();
      await fault(rig, main);
      rows.push(limitRow(`Wall back after ${name}`, (performance.now() - began) / 1000, 's', 10));
    }
    try {
      await expectWall(rig, main);
      await time('the machine wakes', await sleep(main));
      const gpu = { 'the GPU process is killed': killGpuProcess };
      const faults = { ...SCREEN_FAULTS, ...gpu, ...MONITOR_FAULTS, ...MAIN_FAULTS };
      for (const [name, fault] of Object.entries(faults)) await time(name, fault);
      return rows;
    } finally {
      await end(supervisor);
    }
  });
