import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import opentype from 'opentype.js';
import { findRun } from '../electron/archive/runs.ts';
import { writeStrikes } from '../electron/archive/strikes.ts';
import { LAYERS } from '../shared/language/layers.ts';
import { startFakeOllama } from './fakes/ollama.ts';
import { command, startCommand } from './rig/command.ts';
import { until } from './rig/processes.ts';
import { expect, test } from './rig/test.ts';

async function result(dataFolder: string, ...args: string[]) {
  const { code, stdout, stderr } = await command(dataFolder, ...args);
  expect(code, stderr).toBe(0);
  return stdout;
}

const json = async (dataFolder: string, ...args: string[]) =>
  JSON.parse(await result(dataFolder, ...args, '--json'));

test('run resumes, show keeps its contract, and a new run leaves the old one', async ({
  dataFolder,
}) => {
  const first = await command(dataFolder, 'run', '--seed', 'one', '--generations', '2');
  expect(first.stderr).toMatch(/built-in[^]*Generation 1:[^]*Generation 2:/);
  expect(await result(dataFolder, 'run', '--generations', '1')).toContain('generation 3');

  const shown = await json(dataFolder, 'show');
  const [text, number] = [expect.any(String), expect.any(Number)];
  expect(shown.generation).toBe(3);
  expect(shown.dictionary[0]).toMatchObject({
    id: 'a',
    word: text,
    definition: text,
    class: text,
    codePoint: 0xf1900,
  });
  for (const { id } of shown.dictionary) expect(shown.logograms[id]).toMatch(/^<svg /);
  for (const layer of LAYERS) {
    expect(shown.specifications[layer]).toEqual(text);
    expect(shown.transcripts[layer][0]).toMatchObject({ speaker: text, model: 'built-in', text });
  }
  expect(shown.changes[0]).toMatchObject({
    layer: 'phonetics',
    summary: text,
    applied: expect.any(Boolean),
  });
  expect(shown.passage[0]).toEqual({ english: text, text, gloss: text });
  expect(shown.health).toMatchObject({ words: shown.dictionary.length, drift: number });
  expect((await json(dataFolder, 'show', '--generation', '0')).dictionary).toHaveLength(120);
  expect(await result(dataFolder, 'show')).toContain(shown.passage[0].text);

  await result(dataFolder, 'run', '--new', '--generations', '0');
  expect(await json(dataFolder, 'runs')).toMatchObject([
    { generation: 0, current: true },
    { generation: 3, current: false, seed: 'one' },
  ]);
});

test('the linguist’s commands work before there is any run', async ({ dataFolder }) => {
  await writeFile(join(dataFolder, 'laws.txt'), '\uFEFFk > ch / _ i\r\n');
  expect(await result(dataFolder, 'sound-change', '--rules', 'laws.txt', 'kili', 'kala')).toBe(
    'chili\nkala\n',
  );
  expect(
    await result(dataFolder, 'inflect', '--language', 'fynotek', 'fynotek', 'PAST', 'P2'),
  ).toBe('fynotika\n');
  expect(await result(dataFolder, 'translate', 'I see the fish.')).toMatch(/^mi lukin e kala/);
  expect(await result(dataFolder, 'translate', '--reverse', 'mi lukin e kala')).toMatch(
    /^I see .*fish/,
  );
});

test('a font leaves out a word that the operator has struck', async ({ dataFolder }) => {
  await result(dataFolder, 'run', '--generations', '0');
  const codePoints = async () => {
    await result(dataFolder, 'font', '--out', 'words.otf');
    const { buffer } = new Uint8Array(await readFile(join(dataFolder, 'words.otf')));
    return Object.keys(opentype.parse(buffer).tables.cmap.glyphIndexMap).map(Number);
  };
  const before = await codePoints();
  await writeStrikes((await findRun(dataFolder)).folder, { words: ['a'], turns: [] });
  const after = await codePoints();
  expect(before.filter((codePoint) => !after.includes(codePoint))).toEqual([0xf1900]);
});

test('fresh roots start a run, which gives a font and an export', async ({ dataFolder }) => {
  await writeFile(
    join(dataFolder, 'Fresh.json'),
    await result(dataFolder, 'roots', '--count', '30', '--seed', 'r'),
  );
  await result(dataFolder, 'run', '--new', '--words', 'Fresh.json', '--generations', '2');
  expect(await json(dataFolder, 'show', '--generation', '0')).toMatchObject({
    origin: 'Fresh',
    health: { words: 30 },
  });
  await result(dataFolder, 'font', '--out', 'fonts/fresh.otf');
  expect((await readFile(join(dataFolder, 'fonts/fresh.otf'))).subarray(0, 4).toString()).toBe(
    'OTTO',
  );
  await result(dataFolder, 'export', '--out', 'book');
  expect(await readdir(join(dataFolder, 'book'))).toContain('specimen.html');
});

test('a failure exits non-zero, prints no result and names its cause', async ({ dataFolder }) => {
  await result(dataFolder, 'run', '--seed', 'one', '--generations', '0');
  await writeFile(join(dataFolder, 'bad.txt'), 'a / e\nk / [g\n');
  await writeFile(join(dataFolder, 'bad.csv'), 'word,definition\nkala,fish\n\npst,hush\n');
  await writeFile(join(dataFolder, 'bad.toml'), '[wall]\ntitel = "x"\n');
  const failures: [string, RegExp][] = [
    ['show --generation 5', /no generation 5/],
    ['show --run elsewhere', /no run "elsewhere"/],
    ['run --generations many', /whole number/],
    ['run --seed two', /Add --new/],
    ['run --new --words absent.csv', /absent\.csv does not exist/],
    ['run --new --words bad.csv', /line 4.*vowel/i],
    ['run --config bad.toml', /line 2.*titel/i],
    ['sound-change --rules bad.txt kala', /line 2, column \d+/i],
    ['font --out font.woff', /\.otf or \.ttf/],
    ['replay --serve 0', /no finished generation/],
  ];
  for (const [line, cause] of failures) {
    expect(await command(dataFolder, ...line.split(' '))).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(cause),
    });
  }
  expect(await json(dataFolder, 'runs')).toHaveLength(1);
});

test('--model puts every agent on that model, and fails at once if it is not installed', async ({
  dataFolder,
}) => {
  const ollama = await startFakeOllama();
  try {
    const run = (model: string) =>
      command(dataFolder, 'run', '--generations', '1', '--ollama', ollama.url, '--model', model);
    const missing = await run('absent');
    expect(missing.code).toBe(1);
    for (const part of ['fake-model', 'ollama pull absent']) expect(missing.stderr).toContain(part);
    expect(await json(dataFolder, 'runs')).toEqual([]);
    expect((await run('fake-model')).code).toBe(0);
    expect((await json(dataFolder, 'show')).transcripts.grammar[0].model).toContain('fake-model');
  } finally {
    await ollama.close();
  }
});

test('a served run shows three screens, keeps a second writer out, and can be replayed', async ({
  dataFolder,
  page,
}) => {
  await result(dataFolder, 'run', '--generations', '1');
  for (const name of ['run', 'replay']) {
    const served = startCommand(dataFolder, name, '--serve', '0');
    try {
      const address = (await until('the address', () => served.output.stdout)).trim();
      await page.goto(address);
      await expect(page.locator('[data-screen]')).toHaveCount(3);
      await expect(page.locator('[data-entry=turn]').first()).toBeAttached();
      expect(await (await fetch(`${address}status`)).json()).toMatchObject({
        replay: name === 'replay',
      });
      const second = await command(dataFolder, 'run', '--generations', '0');
      expect(second.stderr.includes('in use by another')).toBe(name === 'run');
      const rival = await command(dataFolder, 'run', '--new', '--serve', new URL(address).port);
      expect(rival.stderr).toMatch(/Port \d+ is already in use/);
      expect(await json(dataFolder, 'runs')).toHaveLength(1);
    } finally {
      served.child.kill('SIGINT');
    }
    expect(await served.ended).toMatchObject({ code: 0 });
  }
});
