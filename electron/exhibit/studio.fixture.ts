import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import type { Run } from '../archive/writer.ts';
import { openServices } from '../operations/services.ts';
import { scratchFolder } from '../support/testing.fixture.ts';
import { evolveRun } from './evolution.ts';
import { openStudio } from './studio.ts';

export const builtInSettings = (more = '') =>
  `[models]\ndefault = ["built-in"]\n[wall]\nwords_per_minute = 500000\n${more}`;

/** Real services over a scratch data folder, with the built-in agents and a very fast wall. */
export async function scratchStudio(settings = builtInSettings()) {
  const dataFolder = scratchFolder();
  writeFileSync(join(dataFolder, 'settings.toml'), settings);
  const services = await openServices({ dataFolder, strict: true });
  const studio = openStudio(services);
  onTestFinished(() => studio.models.close().then(services.close));
  return {
    ...studio,
    openProblems: () => studio.problems.list().filter(({ endedAt }) => endedAt === undefined),
    /** Returns every event that the engine sent. */
    async evolve(run: Run, generations: number) {
      const events: EngineEvent[] = [];
      await evolveRun(
        studio,
        run,
        { name: 'test', deliver: (event) => void events.push(event) },
        generations,
      ).done;
      return events;
    },
  };
}
