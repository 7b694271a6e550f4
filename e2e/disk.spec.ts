import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readFile, rm, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { generationFile, manifestFile } from '../electron/archive/layout.ts';
import { openReader } from '../electron/archive/reader.ts';
import { prepareShow } from './rig/app.ts';
import { command } from './rig/command.ts';
import { readLog } from './rig/log.ts';
import { end, until } from './rig/processes.ts';
import { expect, test } from './rig/test.ts';
import { watchMenu } from './rig/tray.ts';
import { currentRun, expectWall, generationFiles, savedPast, wallShowing } from './rig/wall.ts';

const execute = promisify(execFile);

async function prepareRun(dataFolder: string, generations: number) {
  await command(dataFolder, 'run', '--builtin', '--generations', String(generations));
  const { id } = await currentRun(dataFolder);
  return { id, folder: join(dataFolder, 'runs', id) };
}

test('a torn generation is set aside, and the run goes on from the one before', async ({
  rig,
  dataFolder,
  launch,
}) => {
  const run = await prepareRun(dataFolder, 2);
  await truncate(generationFile(run.folder, 2), 300);
  const before = Object.values(await generationFiles(dataFolder));

  await expectWall(rig, (await launch()).electron);
  await expect.poll(() => readLog(dataFolder)).toContain('went on from generation 1');
  expect((await savedPast(dataFolder, 1)).id).toBe(run.id);
  expect(Object.values(await generationFiles(dataFolder))).toEqual(expect.arrayContaining(before));
  expect((await openReader(dataFolder)).damage).toBeFalsy();
});

test('a run from a newer version is refused and left exactly as it was', async ({
  rig,
  dataFolder,
  launch,
}) => {
  const manifest = manifestFile((await prepareRun(dataFolder, 1)).folder);
  const newer = JSON.stringify({ ...JSON.parse(await readFile(manifest, 'utf8')), format: 99 });
  await writeFile(manifest, newer);
  const before = await generationFiles(dataFolder);

  await prepareShow(dataFolder, { wordsPerMinute: 20_000 });
  const app = await launch();
  await expectWall(rig, app.electron);
  await wallShowing(app.electron, ([{ generation }]) => generation > 1);
  await app.close();
  expect(await readLog(dataFolder)).toContain('written by a newer version');
  expect(await generationFiles(dataFolder)).toEqual(before);
  expect(await readFile(manifest, 'utf8')).toBe(newer);
});

/** A real, small file system over the folder, seen only by processes that enter its namespace. */
async function mountSmallDisk(folder: string) {
  const script = 'mount -t tmpfs -o size=8m disk "$0" && echo mounted && exec cat';
  const own = process.getuid?.() === 0 ? [] : ['--map-root-user'];
  const holder = spawn('unshare', [...own, '--mount', 'sh', '-c', script, folder]);
  await Promise.race([once(holder.stdout, 'data'), once(holder, 'exit')]).catch(() => undefined);
  if (holder.exitCode !== null) return undefined;
  const asUser = own.length > 0 ? ['--user', '--preserve-credentials'] : [];
  const enter = ['--target', String(holder.pid), '--mount', ...asUser];
  return {
    holder,
    enter,
    outside: `/proc/${holder.pid}/root${folder}`,
    run: (...command: string[]) => execute('nsenter', [...enter, ...command]),
  };
}

test('the show goes on while the disk is full or read-only, and saving catches up', async ({
  rig,
  dataFolder,
  launch,
}) => {
  const mountPoint = join(dataFolder, 'disk');
  await mkdir(mountPoint);
  const disk = await mountSmallDisk(mountPoint);
  if (!disk) return test.skip(true, 'This user may not mount a file system, even a private one.');

  try {
    await prepareShow(disk.outside, { wordsPerMinute: 20_000 });
    // Inside the namespace the user is root, whom Chromium's sandbox refuses.
    const executable = join(dataFolder, 'enter');
    await writeFile(executable, `#!/bin/sh\nexec nsenter ${disk.enter.join(' ')} "$APP" "$@"\n`, {
      mode: 0o755,
    });
    const app = await launch({
      dataFolder: mountPoint,
      through: executable,
      args: ['--no-sandbox'],
    });
    const readMenu = await watchMenu(app.electron);
    const trayText = async () => (await readMenu()).map(({ label }) => label).join('\n');
    await savedPast(disk.outside, 0);

    const [filler, runs] = [join(disk.outside, 'filler'), join(mountPoint, 'runs')];
    const faults = {
      'the disk is full': {
        inject: () => expect(writeFile(filler, Buffer.alloc(9 << 20))).rejects.toThrow('ENOSPC'),
        mend: () => rm(filler),
      },
      'the data folder is read-only': {
        inject: () => disk.run('mount', '--bind', '-o', 'ro', runs, runs),
        mend: () => disk.run('umount', '--lazy', runs),
      },
    };
    for (const [fault, { inject, mend }] of Object.entries(faults)) {
      await inject();
      await expect.poll(trayText).toContain(`cannot be saved: ${fault}`);
      const stuckAt = (await currentRun(disk.outside)).generation;
      await wallShowing(app.electron, ([{ generation }]) => generation > stuckAt + 1);
      await expectWall(rig, app.electron);
      expect((await currentRun(disk.outside)).generation).toBe(stuckAt);

      await mend();
      await savedPast(disk.outside, stuckAt);
      await until('the problem to end', async () => !(await trayText()).includes('be saved'));
    }

    await app.close();
    const reader = await openReader(disk.outside);
    const numbers = [];
    for await (const { language } of reader.generations(0, reader.summary.generation)) {
      numbers.push(language.generation);
    }
    expect(numbers.length).toBeGreaterThan(3);
    expect(numbers).toEqual([...numbers.keys()]);
  } finally {
    await end(disk.holder);
  }
});
