import { execFileSync } from 'node:child_process';
import { prepareShow } from './rig/app.ts';
import { readLog } from './rig/log.ts';
import { until } from './rig/processes.ts';
import { PORTRAIT, THREE_PORTRAITS } from './rig/rig.ts';
import { expect, test } from './rig/test.ts';
import {
  currentRun,
  expectWall,
  generationFiles,
  look,
  type Main,
  ONE_EACH,
  savedPast,
  timeRecovery,
  wallShowing,
} from './rig/wall.ts';

const loads = async (main: Main) => (await wallShowing(main)).map(({ loadedAt }) => loadedAt);

/** Runs a script in a screen without waiting for it, and without any input reaching the window. */
const runIn = (main: Main, screen: string, script: string) =>
  main.evaluate(
    ({ webContents }, [screen, script]) => {
      const all = webContents.getAllWebContents();
      void all.find((one) => one.getURL().endsWith(screen))?.executeJavaScript(script);
    },
    [screen, script] as const,
  );

const gpuProcess = (main: Main) =>
  until('a GPU process', () =>
    main.evaluate(({ app }) => app.getAppMetrics().find(({ type }) => type === 'GPU')?.pid),
  );

test('a screen that dies, hangs or goes blank comes back, and the others carry on', async ({
  rig,
  dataFolder,
  launch,
}) => {
  const { electron: main } = await launch();
  await expectWall(rig, main);
  await savedPast(dataFolder, 0);
  const saved = await generationFiles(dataFolder);

  const faults = {
    'a renderer is killed': async () => process.kill((await look(main))[0].pid, 'SIGKILL'),
    'a renderer hangs': () => runIn(main, 'glyphs', 'for (;;);'),
    'a page goes blank': () => runIn(main, 'dictionary', 'document.body.replaceChildren()'),
  };
  for (const [victim, [fault, inject]] of Object.entries(faults).entries()) {
    const before = await loads(main);
    await timeRecovery(fault, async () => {
      await inject();
      await wallShowing(main, (looks) => looks[victim].loadedAt !== before[victim]);
      await expectWall(rig, main);
    });
    expect((await loads(main)).toSpliced(victim, 1)).toEqual(before.toSpliced(victim, 1));
  }

  await timeRecovery('the GPU process is killed', async () => {
    const pid = await gpuProcess(main);
    process.kill(pid, 'SIGKILL');
    await until('another GPU process', async () => (await gpuProcess(main)) !== pid);
    await expectWall(rig, main);
    const still = await rig.pixels(ONE_EACH[0]);
    await until('the picture to move', async () => !still.equals(await rig.pixels(ONE_EACH[0])));
  });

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
  const { electron: main } = await launch();
  await expectWall(rig, main);
  const before = await loads(main);
  const columns = (x: number, width: number, height: number, count: number) =>
    Array.from({ length: count }, (_, at) => ({ x: x + at * width, y: 0, width, height }));

  await timeRecovery('a monitor is unplugged', async () => {
    await rig.setMonitors([PORTRAIT, null, PORTRAIT]);
    await expectWall(rig, main, [ONE_EACH[0], ...columns(1080, 540, 1920, 2)]);
  });
  await expect.poll(() => readLog(dataFolder)).toContain('Fewer than three displays');

  await timeRecovery('it returns', async () => {
    await rig.setMonitors(THREE_PORTRAITS);
    await expectWall(rig, main);
  });

  await timeRecovery('a monitor changes size', async () => {
    const small = { width: 720, height: 1280 };
    await rig.setMonitors([small, PORTRAIT, PORTRAIT]);
    await expectWall(rig, main, [{ x: 0, y: 0, ...small }, ...columns(720, 1080, 1920, 2)]);
  });

  await timeRecovery('one landscape monitor is left', async () => {
    await rig.setMonitors([{ width: 1920, height: 1080 }]);
    await expectWall(rig, main, columns(0, 640, 1080, 3));
  });

  await rig.setMonitors([]);
  await until('the app to lose its last monitor', () =>
    main.evaluate(({ screen }) => screen.getAllDisplays()[0]?.bounds.width !== 1920),
  );
  await timeRecovery('all monitors go, and return', async () => {
    await rig.setMonitors(THREE_PORTRAITS);
    await expectWall(rig, main);
  });
  expect(await loads(main)).toEqual(before);
  await expect.poll(() => readLog(dataFolder)).toContain('Over: Fewer than three displays');
});

function family(pid: number): number[] {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/ +/).map(Number));
  const below = (parent: number): number[] => [
    parent,
    ...rows.filter((row) => row[1] === parent).flatMap(([child]) => below(child)),
  ];
  return below(pid);
}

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
  const held = () => power.evaluate((read) => read());
  const clock = await main.evaluateHandle(() => {
    const [offset, { now }] = [{ days: 0 }, Date];
    Date.now = () => now() + offset.days * 86_400_000;
    return offset;
  });
  const jump = (days: number) => clock.evaluate((offset, days) => (offset.days = days), days);
  const showing = (state: string) =>
    wallShowing(main, (looks) => looks.every((one) => one.state === state));

  expect(await held()).toEqual(['held since launch']);
  await jump(3);
  await showing('closed');
  expect(await held()).toEqual(['prevent-app-suspension']);

  await timeRecovery('the clock jumps back a year', async () => {
    await jump(-364);
    await showing('running');
    await expectWall(rig, main);
  });
  expect(await held()).toEqual(['prevent-display-sleep']);

  // Stopping every process for longer than any watchdog's limit is what sleep does to them.
  const processes = family(await main.evaluate(() => process.pid));
  for (const pid of processes) process.kill(pid, 'SIGSTOP');
  await new Promise((resolve) => setTimeout(resolve, 7500));
  const { generation } = await currentRun(dataFolder);
  await timeRecovery('the machine wakes', async () => {
    for (const pid of processes) process.kill(pid, 'SIGCONT');
    await main.evaluate(({ powerMonitor }) => powerMonitor.emit('resume'));
    await expectWall(rig, main);
  });
  await savedPast(dataFolder, generation);
  expect(await loads(main)).toEqual(before);
});
