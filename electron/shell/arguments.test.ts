import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { defaultDataFolder } from '../support/paths.ts';
import { readArguments } from './arguments.ts';

test('with no options the app shows the default data folder, unsupervised', () => {
  expect(readArguments([])).toEqual({ dataFolder: defaultDataFolder(), supervised: false });
});

test('paths become absolute, and the app path and Chromium’s options pass', () => {
  const args = '. --no-sandbox --inspect=0 --data=show --config a.toml --supervised'.split(' ');
  expect(readArguments(args)).toEqual({
    dataFolder: resolve('show'),
    configFile: resolve('a.toml'),
    supervised: true,
  });
});

test('a replay begins at generation 0 unless another is named', () => {
  expect(readArguments(['--replay', 'a']).replay).toEqual({ runId: 'a', generation: 0 });
  expect(readArguments(['--replay', 'a', '--generation', '12']).replay?.generation).toBe(12);
});

test.each([
  ['--data', '--data needs a value'],
  ['--data=', '--data needs a value'],
  ['--config --supervised', '--config needs a value'],
  ['--replay a --generation -1', 'whole number, not "-1"'],
  ['--replay a --generation 1e3', 'whole number, not "1e3"'],
  ['--model pebble', '--model belongs to "toki-ante run"'],
  ['--generation 3', 'needs --replay'],
])('"%s" is refused with its cause', (line, cause) => {
  expect(() => readArguments(line.split(' '))).toThrow(cause);
});
