import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { manualClock, scratchFolder } from '../support/testing.fixture.ts';
import { logFolderIn, openLog } from './log.ts';

function setUp() {
  const [dataFolder, clock] = [scratchFolder(), manualClock()];
  const log = openLog({ dataFolder, clock, secrets: () => ['open/sesame'] });
  const folder = logFolderIn(dataFolder);
  const file = join(folder, 'toki-ante.log');
  async function lines() {
    await log.close();
    return readFileSync(file, 'utf8')
      .trimEnd()
      .replace(/^2026\S+ /gm, '')
      .split('\n');
  }
  return { log, clock, folder, file, lines };
}

test('known secrets, and things that look like secrets, are hidden', async () => {
  const { log, lines } = setUp();
  log.error(
    'open/sesame open%2Fsesame sk-proj-ab12********9z Bearer abcdefgh1 risk-free-and-harmless',
  );
  log.info('https://me:pw@host/a?key=123&alt=sse');
  expect(await lines()).toEqual([
    'ERROR [hidden] [hidden] [hidden] Bearer [hidden] risk-free-and-harmless',
    'INFO  https://[hidden]@host/a?key=[hidden]&alt=sse',
  ]);
});

test('a message cannot pass for two entries, or colour a terminal', async () => {
  const { log, lines } = setUp();
  log.info('a\r\nERROR b\u001b[31m');
  expect(await lines()).toEqual(['INFO  a', '    ERROR b [31m']);
});

test('repeats become one line in ten minutes, even among other messages', async () => {
  const { log, clock, lines } = setUp();
  for (let count = 1; count <= 500; count++) {
    log.warn(`Attempt ${count} failed.`);
    log.info('Waiting.');
  }
  await clock.advance(10 * 60_000);
  log.warn('Attempt 501 failed.');
  expect(await lines()).toEqual([
    'WARN  Attempt 1 failed.',
    'INFO  Waiting.',
    'WARN  Attempt 500 failed. (499 more like this)',
    'INFO  Waiting. (499 more like this)',
    'WARN  Attempt 501 failed.',
  ]);
});

test('the log never grows past five files of about 2 MB', async () => {
  const { log, folder, lines } = setUp();
  for (let count = 0; count < 4000; count++) {
    log.info(`${count} ${'toki '.repeat(700)}`);
    if (count % 20 === 0) await log.flush();
  }
  expect((await lines()).at(-1)).toMatch(/^INFO {2}3999 /);
  const sizes = readdirSync(folder).map((name) => statSync(join(folder, name)).size);
  expect(sizes).toHaveLength(5);
  expect(Math.max(...sizes)).toBeLessThan(2.2e6);
});

test('lines wait while the folder cannot be written, and only the newest thousand are kept', async () => {
  const { log, folder, lines } = setUp();
  writeFileSync(folder, 'in the way');
  for (let count = 1; count <= 1500; count++) log.info(`Line ${count}`);
  await log.flush();
  rmSync(folder);
  const written = await lines();
  expect([written.length, written[0], written.at(-1)]).toEqual([
    1000,
    'INFO  Line 501',
    'INFO  Line 1500',
  ]);
});

test('a disk that fills in the middle of a run loses no line', async () => {
  const { log, file, lines } = setUp();
  log.info('Before.');
  await log.flush();
  const handle = await open(file);
  const full = vi
    .spyOn(Object.getPrototypeOf(handle), 'write')
    .mockRejectedValue(new Error('ENOSPC'));
  await handle.close();
  log.info('While it was full.');
  await log.flush();
  expect(full).toHaveBeenCalled();
  full.mockRestore();
  log.info('Afterwards.');
  expect(await lines()).toEqual(['INFO  Before.', 'INFO  While it was full.', 'INFO  Afterwards.']);
});
