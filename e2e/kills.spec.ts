import { once } from 'node:events';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { openReader } from '../electron/archive/reader.ts';
import { createRandom } from '../shared/random.ts';
import { command, startCommand } from './rig/command.ts';
import { expect, test } from './rig/test.ts';

const RUNS = 4;
const KILLS_PER_RUN = 50;

async function killAgainAndAgain(dataFolder: string, seed: string) {
  const random = createRandom(seed);
  await mkdir(dataFolder);
  await command(dataFolder, 'run', '--builtin', '--seed', seed, '--generations', '0');
  let before = await (await openReader(dataFolder)).generation();
  for (let kill = 0; kill < KILLS_PER_RUN; kill++) {
    const { child, output, ended } = startCommand(dataFolder, 'run', '--builtin');
    // Most kills fall among generations and their writes; the rest while the run is being opened.
    const early = random.chance(0.2);
    if (!early) await Promise.race([once(child.stderr, 'data'), ended]);
    await delay(random.integer(0, early ? 600 : 400));
    child.kill('SIGKILL');
    expect(await ended).toMatchObject({ code: null });

    const reader = await openReader(dataFolder);
    const announced = [...output.stderr.matchAll(/^Generation (\d+):/gm)].map(([, number]) =>
      Number(number),
    );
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
  await command(
    dataFolder,
    'run',
    '--seed',
    seeds[0],
    '--generations',
    String(battered.generation),
  );
  expect(battered).toEqual((await (await openReader(dataFolder)).generation()).language);
});
