import { once } from 'node:events';
import { watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { generationFile } from '../electron/archive/layout.ts';
import { openReader } from '../electron/archive/reader.ts';
import { createRandom, type Random } from '../shared/random.ts';
import { prepareShow } from './rig/app.ts';
import { command, startCommand } from './rig/command.ts';
import { expect, test } from './rig/test.ts';

const RUNS = 2;
const KILLS_PER_RUN = 100;

type Engine = ReturnType<typeof startCommand>;

/** A write takes a hundredth of a generation's time, so some kills lie in wait for one. */
async function seededMoment(random: Random, { child, output }: Engine, nextFile: string) {
  if (random.chance(0.65)) return delay(random.integer(0, 900));
  await once(child.stderr, 'data');
  if (random.chance(0.25)) {
    while (!output.stderr.includes('Generation')) await once(child.stderr, 'data');
    return delay(random.integer(0, 100));
  }
  const watcher = watch(dirname(nextFile));
  await once(watcher, 'change').finally(() => watcher.close());
  const milliseconds = random.integer(0, 4);
  if (milliseconds > 0) await delay(milliseconds);
}

async function startRun(dataFolder: string, seed: string, generations: number) {
  await prepareShow(dataFolder);
  await command(dataFolder, 'run', '--seed', seed, '--generations', String(generations));
  return openReader(dataFolder);
}

async function killAgainAndAgain(dataFolder: string, seed: string) {
  const random = createRandom(seed);
  const run = await startRun(dataFolder, seed, 0);
  let before = await run.generation();
  for (let kill = 0; kill < KILLS_PER_RUN; kill++) {
    const engine = startCommand(dataFolder, 'run');
    const nextFile = generationFile(run.folder, before.language.generation + 1);
    await Promise.race([seededMoment(random, engine, nextFile), engine.ended]);
    engine.child.kill('SIGKILL');
    const { code, stderr } = await engine.ended;
    expect(code, stderr).toBeNull();

    const reader = await openReader(dataFolder);
    const announced = [...stderr.matchAll(/^Generation (\d+):/gm)].map(([, number]) => +number);
    expect(reader.damage).toBeUndefined();
    expect(reader.summary.generation).toBeGreaterThanOrEqual(Math.max(0, ...announced));
    expect(JSON.stringify(await reader.generation(before.language.generation))).toBe(
      JSON.stringify(before),
    );
    before = await reader.generation();
  }
  return before.language;
}

test('after each of 200 kills at seeded moments the archive opens whole', async ({
  dataFolder,
}) => {
  const seeds = Array.from({ length: RUNS }, (_, at) => `kills-${at}`);
  const [battered] = await Promise.all(
    seeds.map((seed) => killAgainAndAgain(join(dataFolder, seed), seed)),
  );
  expect(battered.generation).toBeGreaterThan(2);
  const unbroken = await startRun(dataFolder, seeds[0], battered.generation);
  expect(battered).toEqual((await unbroken.generation()).language);
});
