import { spawn } from 'node:child_process';
import { appCommand } from './rig/app.ts';
import { inMainProcess, MAIN_FAULTS } from './rig/faults.ts';
import { readLog } from './rig/log.ts';
import { end, ending, hasEnded } from './rig/processes.ts';
import { startSupervised, type Supervised } from './rig/supervised.ts';
import { expect, test as base } from './rig/test.ts';
import {
  currentRun,
  expectWall,
  generationFiles,
  look,
  managedWindows,
  savedPast,
  wallShowing,
} from './rig/wall.ts';

const test = base.extend<{ supervised: Supervised }>({
  supervised: async ({ rig, dataFolder }, use) => {
    const supervised = startSupervised(rig, dataFolder);
    await use(supervised);
    await end(supervised.supervisor);
  },
});

test('a supervisor brings back a crashed app, backs off from a loop, and respects Quit', async ({
  rig,
  dataFolder,
  supervised: { main, supervisor, output },
}) => {
  await expectWall(rig, main);
  const run = await savedPast(dataFolder, 0);

  const causes = ['An injected fault', 'It was killed', 'It stopped responding'];
  for (const [at, [name, fault]] of Object.entries(MAIN_FAULTS).entries()) {
    const saved = await generationFiles(dataFolder);
    await test.step(name, () => fault(rig, main));
    expect(await generationFiles(dataFolder)).toMatchObject(saved);
    expect((await currentRun(dataFolder)).id).toBe(run.id);
    await expect.poll(() => readLog(dataFolder)).toContain(causes[at]);
  }
  expect(output()).not.toContain('waiting');

  await test.step('a fourth crash in a row waits before it starts', async () => {
    const crashedAt = performance.now();
    await inMainProcess(() =>
      main.evaluate(() => void setTimeout(() => Promise.reject(new Error('Unheard')), 50)),
    )(rig, main);
    expect(output()).toContain('failed 4 times in a row; waiting 4 s');
    expect(performance.now() - crashedAt).toBeGreaterThan(5000);
  });

  await main.evaluate(({ app }) => void setTimeout(() => app.quit(), 50));
  expect(await ending(supervisor)).toBe(0);
  await expect.poll(() => managedWindows(rig)).toEqual([]);
});

test('a second copy leaves with status 0, and a supervised one takes over a hand-started show', async ({
  rig,
  dataFolder,
  launch,
}) => {
  const start = async (...extra: string[]) => {
    const { executable, args, env } = await appCommand({ rig, dataFolder, args: extra });
    return spawn(executable, args, { env, stdio: 'ignore' });
  };
  const byHand = await start();
  try {
    await savedPast(dataFolder, 0);
    const app = await launch();
    expect(await ending(byHand)).toBe(0);
    await expectWall(rig, app.electron);
    const before = await look(app.electron);

    await test.step('opening the app again shows the operator window', async () => {
      expect(await ending(await start())).toBe(0);
      await app.page('operator');
      expect(await managedWindows(rig)).toHaveLength(4);
    });

    await test.step('a second launch hands its replay to the running show', async () => {
      const { id } = await currentRun(dataFolder);
      expect(await ending(await start('--replay', id, '--generation', '1'))).toBe(0);
      const after = await wallShowing(app.electron, (looks) =>
        looks.some(({ text }) => /replay/i.test(text)),
      );
      expect(after.map(({ loadedAt }) => loadedAt)).toEqual(before.map(({ loadedAt }) => loadedAt));
    });

    expect(await ending(await start('--generation', 'soon'))).toBe(2);

    await test.step('a request to end, as at log-out, is a Quit', async () => {
      const child = app.electron.process();
      await app.close();
      expect(await ending(child)).toBe(0);
    });
    expect(await readLog(dataFolder)).not.toContain('ended badly');
  } finally {
    if (!hasEnded(byHand)) await end(byHand);
  }
});
