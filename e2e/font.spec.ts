import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import { findOnPath } from '../build/setup/commands.ts';
import { buildFont, type FontFormat } from '../electron/archive/workshop.ts';
import type { Language } from '../shared/language/language.ts';
import { SOUNDS } from '../shared/language/sounds/features.ts';
import { spell } from '../shared/language/sounds/spelling.ts';
import { tokiPona } from '../shared/language/start.ts';
import { createRandom } from '../shared/random.ts';
import { PEN_WIDTH } from '../shared/script/grid.ts';
import { withCoinage } from '../shared/script/script.fixture.ts';
import { copyOf } from '../shared/script/wear/copy.ts';
import { command } from './rig/command.ts';
import { expect, test } from './rig/test.ts';

const run = promisify(execFile);

/** 600 words, with every letter that a spelling can hold and a code point in the last plane. */
function largeLanguage(): Language {
  const random = createRandom('font');
  let language = tokiPona();
  while (language.words.length < 600) language = withCoinage(language, random);
  const forms = [
    ...SOUNDS.map((sound) => [sound, 'ə', sound]),
    ['s', 'h', 'ø'],
    ['p', 'o', 'n'],
    ['ø'],
  ];
  const words = language.words.map((word, at) => ({
    ...word,
    form: forms[at - 120] ?? word.form,
    codePoint: at === 599 ? 0x100000 : word.codePoint,
    glyph: at % 3 ? word.glyph : copyOf(word.glyph, [], ['hung', 'serifed', 'slanted']),
  }));
  return { ...language, words };
}

let language: Language;
const fonts = new Map<FontFormat, Uint8Array>();

test.beforeAll(async () => {
  language = largeLanguage();
  for (const format of ['otf', 'ttf'] as const)
    fonts.set(format, await buildFont(language, format));
});

/** For each pair, the share of the ink that differs. A text is typed; strokes are drawn with the pen. */
function differences(page: Page, font: Uint8Array, pairs: (string | readonly string[])[][]) {
  return page.evaluate(
    async ({ base64, pairs, pen }) => {
      document.fonts.add(
        await new FontFace('Script', `url(data:font/otf;base64,${base64})`).load(),
      );
      const context = new OffscreenCanvas(100, 100).getContext('2d', { willReadFrequently: true })!;
      Object.assign(context, { font: '100px Script', lineCap: 'round', lineJoin: 'round' });
      // Hinting would move the strokes to the nearest pixels.
      context.textRendering = 'geometricPrecision';
      context.lineWidth = pen;
      const inkOf = (shown: string | readonly string[]) => {
        context.clearRect(0, 0, 100, 100);
        if (typeof shown === 'string') context.fillText(shown, 0, 80);
        else context.stroke(new Path2D(shown.join('')));
        return new Uint32Array(context.getImageData(0, 0, 100, 100).data.buffer);
      };
      return pairs.map((pair) => {
        const [first, second] = pair.map(inkOf) as [Uint32Array, Uint32Array];
        let [apart, all] = [0, 0];
        for (let at = 0; at < first.length; at++) {
          apart += Math.abs((first[at]! >>> 24) - (second[at]! >>> 24));
          all += (first[at]! >>> 24) + (second[at]! >>> 24);
        }
        return all === 0 ? 1 : apart / all;
      });
    },
    { base64: Buffer.from(font).toString('base64'), pairs, pen: PEN_WIDTH },
  );
}

for (const [format, outlines, winding] of [
  ['otf', 'CFF ', 1],
  ['ttf', 'glyf', -1],
] as const) {
  test(`a 600-word .${format} passes ots-sanitize and fontTools`, async ({ dataFolder }) => {
    const python = existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3';
    const missing = !(await findOnPath('ots-sanitize'));
    test.skip(missing && process.platform !== 'linux', 'ots-sanitize is not installed');
    const file = join(dataFolder, `script.${format}`);
    await writeFile(file, fonts.get(format)!);
    expect((await run('ots-sanitize', [file])).stderr).not.toContain('ERROR');

    const { stdout } = await run(python, [join(import.meta.dirname, 'font-check.py'), file]);
    const { tables, areas } = JSON.parse(stdout);
    expect(tables).toEqual(expect.arrayContaining([outlines, 'GSUB']));
    expect(language.words.filter(({ codePoint }) => !(areas[codePoint] * winding > 0))).toEqual([]);
  });

  test(`Chromium draws every word of the .${format}, by code point and when typed`, async ({
    page,
  }) => {
    const { words } = language;
    const compare = (pairs: (string | readonly string[])[][]) =>
      differences(page, fonts.get(format)!, pairs);
    const sign = (spelling: string) =>
      String.fromCodePoint(words.find(({ form }) => spell(form) === spelling)!.codePoint);

    const drawn = await compare(
      words.map((word) => [String.fromCodePoint(word.codePoint), word.glyph]),
    );
    expect(Math.max(...drawn)).toBeLessThan(0.04);

    const spellings = words.map(({ form }) => spell(form));
    const typed = await compare(spellings.map((spelling) => [spelling, sign(spelling)]));
    expect(spellings.filter((_, at) => typed[at] !== 0)).toEqual([]);

    const [capital, sentence, apostrophe, letter] = await compare([
      ['Toki', sign('toki')],
      ['a, e.', sign('a')],
      ["'ë'", sign('ʻëʻ')],
      ['aq', sign('a')],
    ]);
    expect([capital, sentence, apostrophe]).toEqual([0, 0, 0]);
    expect(letter).toBeGreaterThan(0.5);
  });
}

test('the book needs no other file, fits its pages and prints', async ({ page, dataFolder }) => {
  await command(dataFolder, 'run', '--builtin', '--seed', 'book', '--generations', '3');
  expect((await command(dataFolder, 'export', '--out', 'book')).code).toBe(0);
  const book = join(dataFolder, 'alone.html');
  await writeFile(book, await readFile(join(dataFolder, 'book/specimen.html')));

  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.setViewportSize({ width: 446, height: 800 });
  await page.emulateMedia({ media: 'print' });
  await page.goto(pathToFileURL(book).href);
  await expect(page.locator('nav a')).toHaveCount(await page.locator('.chapter').count());
  const found = await page.evaluate(async () => ({
    fonts: [...(await document.fonts.ready)].map(({ status }) => status),
    width: document.documentElement.scrollWidth,
  }));
  expect(found).toEqual({ fonts: ['loaded', 'loaded'], width: 446 });
  expect(requests.filter((url) => !url.startsWith('data:'))).toEqual([pathToFileURL(book).href]);

  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  expect(pdf.match(/\/Type \/Page\b/g)!.length).toBeGreaterThan(18);
});
