import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base } from '@playwright/test';
import { hasDisplay } from '../../electron/support/desktop.ts';
import { type App, launchApp, type LaunchOptions, prepareShow } from './app.ts';
import { readLog } from './log.ts';
import { type Rig, startRig, whyNoRig } from './rig.ts';

export { expect } from '@playwright/test';

interface Fixtures {
  /** Three portrait monitors. A test that asks for them is skipped where there can be none. */
  rig: Rig;
  /** The rig where there can be one, and otherwise undefined, for the desktop. */
  rigIfAny: Rig | undefined;
  /** An empty data folder whose settings name the built-in agents. */
  dataFolder: string;
  /** Starts the app on that folder, and ends it after the test. */
  launch(options?: Partial<LaunchOptions>): Promise<App>;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
  rigIfAny: async ({}, use) => {
    if (whyNoRig) return use(undefined);
    const rig = await startRig();
    await use(rig);
    await rig.stop();
  },
  rig: async ({ rigIfAny }, use) => {
    base.skip(!rigIfAny, whyNoRig);
    if (rigIfAny) await use(rigIfAny);
  },
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
  dataFolder: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), 'toki-ante-data-'));
    await prepareShow(folder);
    await use(folder);
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  },
  launch: async ({ rigIfAny, dataFolder }, use, info) => {
    base.skip(!rigIfAny && !hasDisplay, `There is no display. ${whyNoRig}`);
    const apps: App[] = [];
    await use(async (options) => {
      const app = await launchApp({ rig: rigIfAny, dataFolder, ...options });
      apps.push(app);
      return app;
    });
    if (info.status !== info.expectedStatus) {
      await rigIfAny?.photograph(info.outputPath('wall.png'));
      console.log(await readLog(dataFolder));
    }
    for (const app of apps) await app.close();
  },
});
