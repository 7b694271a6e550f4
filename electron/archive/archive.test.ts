import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import { runForShow, startRun } from '../exhibit/starting-run.ts';
import { scratchStudio } from '../exhibit/studio.fixture.ts';
import { manualClock } from '../support/testing.fixture.ts';
import { SNAPSHOT_INTERVAL } from './generation-file.ts';
import { currentRunFile, generationFile, manifestFile } from './layout.ts';
import { branchRun, resumeRun } from './open-run.ts';
import { openReader } from './reader.ts';
import { listRuns, locateRun } from './runs.ts';
import { WriteQueue } from './write-queue.ts';

async function evolved(generations: number) {
  const studio = await scratchStudio();
  const run = await startRun(studio, undefined, 'archive');
  const events = await studio.evolve(run, generations);
  await run.close();
  return { studio, events, ...locateRun(studio.dataFolder, run.id!) };
}

const finished = (events: EngineEvent[]) =>
  events.flatMap((event) => (event.type === 'generation-finished' ? event.generation : []));

const contents = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => [name, readFileSync(join(folder, name), 'base64')]);

test('every generation, and everything said in it, reads back as it was made', async () => {
  const { studio, events } = await evolved(SNAPSHOT_INTERVAL + 2);
  const reader = await openReader(studio.dataFolder);
  const read = [];
  for await (const generation of reader.generations(1, SNAPSHOT_INTERVAL + 2))
    read.push(generation);
  expect(read).toEqual(finished(events));
  expect(await reader.generation(7)).toEqual(finished(events)[6]);

  const withoutUsage = (event: EngineEvent) =>
    event.type === 'decision' ? { ...event, language: { ...event.language, usage: {} } } : event;
  const last = events.slice(
    events.findLastIndex(({ type }) => type === 'generation-began') + 1,
    -1,
  );
  expect((await reader.happenings(read.at(-2)!.language)).map(withoutUsage)).toEqual(
    last.map(withoutUsage),
  );

  const { timeline } = await reader.checkpoint();
  expect(timeline.passages.map(({ generation }) => generation)).toEqual([0, SNAPSHOT_INTERVAL]);
  expect(timeline.health).toHaveLength(SNAPSHOT_INTERVAL + 3);
  await expect(reader.generation(99)).rejects.toThrow('has no generation 99: it has 0 to 22');
});

test('a resumed run goes on exactly as an unbroken one', async () => {
  const [unbroken, broken] = [await evolved(6), await evolved(3)];
  const run = await resumeRun(broken.studio);
  await broken.studio.evolve(run, 3);
  await run.close();
  expect(run.latest.generation.language).toEqual(finished(unbroken.events)[5]!.language);
});

test.each<[string, number, (file: string) => void]>([
  ['torn', 3, (file) => truncateSync(file, statSync(file).size - 5)],
  ['empty', 3, (file) => truncateSync(file, 0)],
  ['of the wrong shape', 3, (file) => writeFileSync(file, gzipSync('{"format":1}'))],
  ['torn, and not the newest', 2, (file) => truncateSync(file, 100)],
  ['a torn snapshot', SNAPSHOT_INTERVAL, (file) => truncateSync(file, 100)],
])(
  'a file that is %s is set aside, and the run goes on from the one before',
  async (_, number, damage) => {
    const { studio, folder } = await evolved(Math.max(3, number));
    damage(generationFile(folder, number));
    const damaged = readFileSync(generationFile(folder, number), 'base64');
    const run = await resumeRun(studio);
    expect(run.latest.generation.language.generation).toBe(number - 1);
    expect(contents(join(folder, 'set-aside')).map(([, bytes]) => bytes)).toContain(damaged);
    expect(studio.openProblems()).toMatchObject([{ key: 'archive-damaged' }]);
    await studio.evolve(run, 1);
    await run.close();
    expect(await openReader(studio.dataFolder)).toMatchObject({
      damage: undefined,
      summary: { generation: number },
    });
  },
);

test('a damaged manifest or pointer costs no generation', async () => {
  const { studio, folder } = await evolved(2);
  writeFileSync(manifestFile(folder), '{"form');
  writeFileSync(currentRunFile(studio.dataFolder), '');
  expect((await openReader(studio.dataFolder)).summary.generation).toBe(2);
});

test.each(['manifest', 'generation'])(
  'a %s from a newer version is refused, and nothing changes',
  async (kind) => {
    const { studio, folder } = await evolved(1);
    const file = generationFile(folder, 1);
    if (kind === 'manifest') writeFileSync(manifestFile(folder), '{"format":2}');
    else
      writeFileSync(
        file,
        gzipSync(gunzipSync(readFileSync(file)).toString().replace('"format":1', '"format":2')),
      );
    const before = contents(join(studio.dataFolder, 'runs'));
    await expect(resumeRun(studio)).rejects.toThrow('newer version of Toki Ante (format 2');
    const shown = await runForShow(studio);
    await studio.evolve(shown, 1);
    expect(shown).toMatchObject({
      id: null,
      latest: { generation: { language: { generation: 1 } } },
    });
    expect(studio.openProblems()).toMatchObject([{ key: 'run-unopened' }]);
    expect(contents(join(studio.dataFolder, 'runs'))).toEqual(before);
  },
);

test('a run has one writer at a time', async () => {
  const { studio } = await evolved(0);
  const first = await resumeRun(studio);
  await expect(resumeRun(studio)).rejects.toThrow('in use by another Toki Ante process');
  await first.close();
  await (await resumeRun(studio)).close();
});

test('new runs and branches leave the old run as it was', async () => {
  const { studio, id, folder, events } = await evolved(4);
  const before = contents(folder);
  await (await startRun(studio)).close();
  const branch = await branchRun(studio, id, 2);
  await studio.evolve(branch, 2);
  await branch.close();
  expect(contents(folder)).toEqual(before);
  const reader = await openReader(studio.dataFolder);
  expect(await reader.generation(2)).toEqual(finished(events)[1]);
  expect((await reader.generation(4)).language).not.toEqual(finished(events)[3]!.language);
  const runs = await listRuns(studio.dataFolder);
  expect(runs.map(({ generation, current }) => [generation, current])).toEqual([
    [4, true],
    [0, false],
    [4, false],
  ]);
});

test('while the disk refuses, the run goes on, the operator is told, and saving catches up', async () => {
  const { studio, folder } = await evolved(1);
  const clock = manualClock();
  const run = await resumeRun({ ...studio, clock });
  const generations = join(folder, 'generations');
  // A file in the folder's place refuses root too, which permissions do not.
  renameSync(generations, `${generations}-away`);
  writeFileSync(generations, '');
  await studio.evolve(run, 2);
  expect(run.isBehind()).toBe(true);
  expect(studio.openProblems()).toMatchObject([{ key: 'archive-write' }]);
  rmSync(generations);
  renameSync(`${generations}-away`, generations);
  await clock.advance(5000);
  await expect.poll(studio.openProblems).toEqual([]);
  expect((await openReader(studio.dataFolder)).summary.generation).toBe(3);
  await run.close();
});

test('past its limit the queue holds the engine back, and says so if closed with writes left', async () => {
  const studio = await scratchStudio();
  const clock = manualClock();
  const queue = new WriteQueue(clock, studio.problems, 10);
  const refused = async () => mkdirSync(join(studio.dataFolder, 'settings.toml'));
  await queue.add(refused, 6);
  let held = true;
  const second = queue.add(refused, 6).then(() => (held = false));
  await clock.advance(60_000);
  expect(held).toBe(true);
  await expect(queue.close()).rejects.toThrow('could not be saved');
  await second;
});
