import { prepareShow } from './rig/app.ts';
import { killGpuProcess, MONITOR_FAULTS, SCREEN_FAULTS, sleep } from './rig/faults.ts';
import { readLog } from './rig/log.ts';
import { expect, test } from './rig/test.ts';
import {
  currentRun,
  expectWall,
  generationFiles,
  type Main,
  savedPast,
  wallShowing,
} from './rig/wall.ts';

const loads = async (main: Main) => (await wallShowing(main)).map(({ loadedAt }) => loadedAt);

test('a screen that dies, hangs or goes blank comes back, and the others carry on', async ({
  rig,
  dataFolder,
  launch,
}) => {
  const { electron: main } = await launch();
  await expectWall(rig, main);
  await savedPast(dataFolder, 0);
  const saved = await generationFiles(dataFolder);

  for (const [victim, [name, fault]] of Object.entries(SCREEN_FAULTS).entries()) {
    const before = await loads(main);
    await test.step(name, () => fault(rig, main));
    expect((await loads(main)).toSpliced(victim, 1)).toEqual(before.toSpliced(victim, 1));
  }
  await test.step('the GPU process is killed', () => killGpuProcess(rig, main));

  await wallShowing(main, (looks) => new Set(looks.map((one) => one.generation)).size === 1);
  expect(await generationFiles(dataFolder)).toMatchObject(saved);
  await expect
    .poll(() => readLog(dataFolder))
    .toMatch(/transcript.*killed[^]*glyphs.*hung[^]*dictionary.*not drawing[^]*graphics process/);
});

test('the screens follow the monitors by position, and share when one is missing', async ({
  rig,
  dataFolder,
  launch,
}) => {
  await prepareShow(dataFolder, { wordsPerMinute: 190 });
  const app = await launch();
  const main = app.electron;
  await expectWall(rig, main);
  const before = await loads(main);
  for (const [name, fault] of Object.entries(MONITOR_FAULTS)) {
    await test.step(name, () => fault(rig, main));
    await expect((await app.page('glyphs')).locator('[data-handheld]')).toHaveCount(0);
  }
  expect(await loads(main)).toEqual(before);
  await expect.poll(() => readLog(dataFolder)).toContain('Over: Fewer than three displays');
});

test('sleep and a jump of the clock kill nothing, and opening hours follow the clock', async ({
  rig,
  dataFolder,
  launch,
}) => {
  const closedDay = new Date(Date.now() + 3 * 86_400_000);
  const day = closedDay.toLocaleDateString('en-GB', { weekday: 'long' }).toLowerCase();
  await prepareShow(dataFolder, { more: `[hours]\n${day} = "closed"` });
  const { electron: main } = await launch();
  await expectWall(rig, main);
  const before = await loads(main);

  const power = await main.evaluateHandle(({ powerSaveBlocker }) => {
    const kinds: Record<number, string> = {};
    const { start, isStarted } = powerSaveBlocker;
    powerSaveBlocker.start = (kind) => {
      const id = start.call(powerSaveBlocker, kind);
      kinds[id] = kind;
      return id;
    };
    const ids = () => [0, 1, 2, 3].filter((id) => isStarted.call(powerSaveBlocker, id));
    return () => ids().map((id) => kinds[id] ?? 'held since launch');
  });
  const held = () => main.evaluate((_electron, read) => read(), power);
  const clock = await main.evaluateHandle(() => {
    const [offset, { now }] = [{ days: 0 }, Date];
    Date.now = () => now() + offset.days * 86_400_000;
    return offset;
  });
  const jump = (days: number) =>
    main.evaluate((_electron, { clock, days }) => (clock.days = days), { clock, days });
  const showing = (state: string) =>
    wallShowing(main, (looks) => looks.every((one) => one.state === state));

  expect(await held()).toEqual(['held since launch']);
  await jump(3);
  await showing('closed');
  expect(await held()).toEqual(['prevent-app-suspension']);

  await test.step('the clock jumps back a year', async () => {
    await jump(-364);
    await showing('running');
    await expectWall(rig, main);
  });
  expect(await held()).toEqual(['prevent-display-sleep']);

  const wake = await sleep(main);
  const { generation } = await currentRun(dataFolder);
  await wake(rig, main);
  await savedPast(dataFolder, generation);
  expect(await loads(main)).toEqual(before);
});
