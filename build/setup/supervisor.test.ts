import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../electron/support/testing.fixture.ts';
import { supervise } from './supervisor.ts';

/** Supervises a real process that ends in each of these ways in turn. */
async function superviseEndings(...endings: string[]) {
  const starts = join(scratchFolder(), 'starts');
  writeFileSync(starts, '');
  const cases = endings.map((ending, at) => `${at + 1}) ${ending};;`).join(' ');
  const script = `echo "$1" >> "$0"; case $(grep -c . "$0") in ${cases} esac`;
  const outcome = await supervise('sh', ['-c', script, starts]);
  return { outcome, starts: readFileSync(starts, 'utf8').trim().split('\n') };
}

test('a crash or a kill starts the app again, and a Quit does not', async () => {
  expect(await superviseEndings('exit 1', 'kill -9 $$', 'exit 0')).toEqual({
    outcome: 'quit',
    starts: Array(3).fill('--supervised'),
  });
});

test('a mistake in the options is not tried again', async () => {
  expect(await superviseEndings('exit 2')).toEqual({
    outcome: 'misused',
    starts: ['--supervised'],
  });
});
