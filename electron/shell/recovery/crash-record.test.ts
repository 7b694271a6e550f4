import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/testing.fixture.ts';
import { CrashRecord, pauseAfter } from './crash-record.ts';

test('a start after Quit finds no crash', () => {
  const folder = scratchFolder();
  new CrashRecord(folder).erase();
  expect(new CrashRecord(folder).previous).toBeUndefined();
});

test('each start learns how the last one ended, and how many ended badly in a row', () => {
  const folder = scratchFolder();
  new CrashRecord(folder).blame('It threw.');
  expect(new CrashRecord(folder).previous).toMatchObject({ crashes: 1, cause: 'It threw.' });
  expect(new CrashRecord(folder).previous).toMatchObject({
    crashes: 2,
    cause: 'It was killed, or the computer lost power.',
  });
});

test('a crash after a long run is no part of a loop', () => {
  const folder = scratchFolder();
  for (let start = 0; start < 5; start++) new CrashRecord(folder).blame('It threw.');
  new CrashRecord(folder).settle();
  expect(new CrashRecord(folder).previous?.crashes).toBe(1);
});

test('a record that is torn or cannot be written does not stop a start', () => {
  const folder = scratchFolder();
  const { file } = new CrashRecord(folder);
  writeFileSync(file, '{"format":1,"cra');
  expect(new CrashRecord(folder).previous).toBeUndefined();
  expect(new CrashRecord(join(file, 'below a file')).previous).toBeUndefined();
});

test('a crash loop backs off from its fourth crash, up to two minutes', () => {
  const seconds = [0, 3, 4, 5, 6, 9, 5000].map((crashes) => pauseAfter(crashes) / 1000);
  expect(seconds).toEqual([0, 0, 4, 8, 16, 120, 120]);
});
