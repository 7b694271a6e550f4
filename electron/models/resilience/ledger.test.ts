import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/testing.fixture.ts';
import { fakeOf, hastyClock, MINUTE, openPool, settingsFor } from '../pool.fixture.ts';

describe('limits', () => {
  async function setUp(limits: object, dataFolder = scratchFolder()) {
    const fake = await fakeOf('deepseek');
    const clock = hastyClock();
    const start = () => openPool(settingsFor('deepseek', fake, limits), { dataFolder, clock });
    return { fake, clock, start, file: join(dataFolder, 'model-usage.json') };
  }

  test('a spent budget outlasts a restart, and ends at midnight', async () => {
    const { start, fake, clock } = await setUp({ tokens_per_day: 10 });
    const first = start();
    expect([await first.speaker(), await first.speaker()]).toEqual(['fake-model', 'built-in']);
    await first.pool.close();

    const second = start();
    expect(await second.speaker()).toBe('built-in');
    expect(second.problems()[0].message).toMatch(/budget of 10 tokens/);
    expect(fake.requests).toHaveLength(1);
    clock.jump(16 * 60 * MINUTE);
    await second.speaker();
    await expect.poll(() => fake.requests).toHaveLength(2);
  });

  test('a reply that breaks off still counts against the budget', async () => {
    const { start, fake } = await setUp({ tokens_per_day: 10 });
    fake.failNext('unfinished');
    expect(await start().speaker()).toBe('built-in');
    expect(fake.requests).toHaveLength(1);
  });

  test('the rate limit spaces requests across a restart, and a clock set back', async () => {
    const { start, clock } = await setUp({ requests_per_minute: 4 });
    const first = start();
    await first.speaker();
    clock.jump(5000);
    await first.speaker();
    await first.pool.close();
    const second = start();
    await second.speaker();
    clock.jump(-60 * MINUTE);
    await second.speaker();
    expect(clock.sleeps).toEqual([10_000, 15_000, 15_000]);
  });

  test('a disk that cannot be written stops neither the show nor the budget', async () => {
    const notAFolder = join(scratchFolder(), 'file');
    await writeFile(notAFolder, '');
    const { speaker, problems } = (await setUp({ tokens_per_day: 10 }, notAFolder)).start();
    expect([await speaker(), await speaker()]).toEqual(['fake-model', 'built-in']);
    await expect.poll(() => problems().map(({ key }) => key)).toContain('model-usage-file');
  });

  test.each([
    ['a damaged file is replaced', '{"format": 1, "prov', /"deepseek"/],
    ['a newer version’s file is left alone', '{"format": 2}', /^\{"format": 2\}$/],
  ])('%s', async (_title, before, after) => {
    const { start, file } = await setUp({});
    await writeFile(file, before);
    const { speaker, pool } = start();
    expect(await speaker()).toBe('fake-model');
    await pool.close();
    expect(await readFile(file, 'utf8')).toMatch(after);
  });
});
