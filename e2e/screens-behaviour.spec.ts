import { readFile } from 'node:fs/promises';
import { typeset } from '../electron/broadcast/typeset.ts';
import { spell } from '../shared/language/sounds/spelling.ts';
import { translate } from '../shared/language/translation/translate.ts';
import { audit } from './screens/audit.ts';
import { expect, show, speaker, test } from './screens/fixtures.ts';
import { MOMENTS } from './screens/moments.ts';
import { find } from './screens/recording.ts';
import { serve } from './screens/serve.ts';

test.use({ viewport: { width: 1620, height: 960 } });

test('long, foreign and hostile text is set cleanly and does nothing', async ({
  page,
  view,
  recording,
}) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const hostile =
    '<img src=/seen onerror="document.title=1"> [link](/seen) ![image](/seen) <b>b</b>';
  const turns = [
    'The vowels have wandered, and I say let them. '.repeat(110),
    `${'m'.repeat(900)} ${hostile}`,
    '# Heading\n\n| a | b |\n|---|---|\n| 言葉 | слово |\n\n- كلمة جديدة\n- **ʃə̃ŋ** 🙂\n\n```\ncode\n```',
  ];
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(view.address);
  for (const text of turns) {
    const pieces = [...typeset(text, recording.language), { text: hostile }];
    const { language } = recording.opening;
    const words = language.words.map((word) => ({ ...word, definition: text, gloss: hostile }));
    await show(page, view, {
      ...recording.opening,
      language: { ...language, words },
      entries: [{ kind: 'turn', id: text, speaker, pieces }],
    });
    await expect(page.getByText(speaker.model)).toBeInViewport();
    expect(await page.evaluate(audit, 540)).toEqual([]);
    await expect(page.locator('img, a, b')).toHaveCount(0);
  }
  expect(await page.title()).toBe('Toki Ante');
  const isOwn = (url: string) =>
    /^(|events|favicon\.ico|assets\/.+)$/.test(url.replace(view.address, ''));
  expect(requests.filter((url) => !isOwn(url))).toEqual([]);
});

test('closed, the wall is black and empty; asked, each screen names its place', async ({
  page,
  view,
}) => {
  const { presentation } = view.wall.state;
  await page.goto(view.address);
  view.wall.publish({ type: 'presentation', presentation: { ...presentation, state: 'closed' } });
  await expect(page.locator('main:empty')).toHaveCount(3);
  await expect(page.locator('.wall')).toHaveCSS('background-color', 'rgb(0, 0, 0)');
  view.wall.publish({ type: 'presentation', presentation: { ...presentation, identifying: true } });
  await expect(page.locator('main')).toHaveText([/Left/, /Centre/, /Right/]);
});

test('a browser keeps its picture through a dropped connection, and then catches up', async ({
  page,
  recording,
}) => {
  const first = await serve(recording);
  await page.goto(first.address);
  await expect(page.locator('main')).toHaveCount(3);
  await first.close();
  await page.waitForEvent('requestfailed');
  await expect(page.locator('[data-word]').first()).toBeVisible();

  const opening = find(recording, MOMENTS.finale).after;
  const second = await serve({ ...recording, opening }, Number(new URL(first.address).port));
  await expect(page.locator('[data-phase=finale]')).toHaveCount(3).finally(second.close);
});

test('a phone looks up a word, translates both ways and takes the font', async ({
  page,
  view,
  recording,
}) => {
  const water = spell(recording.language.words.find(({ id }) => id === 'telo')!.form);
  const { text } = translate(recording.language, 'The bird sees the water.', {});
  await page.setViewportSize({ width: 390, height: 750 });
  await page.goto(view.address);
  await page.getByRole('link', { name: 'look up' }).click();

  await page.getByLabel('Look up a word').fill('water');
  await expect(page.locator('.definitions b').first()).toHaveText(water);
  await page.getByLabel('Look up a word').fill('zzzz');
  await expect(page.getByText('no such word')).toBeVisible();

  await page.getByLabel('Translate a sentence').fill('The bird sees the water.');
  await expect(page.locator('.result')).toHaveText(text);
  await expect(page.locator('.translation path').first()).toBeVisible();
  await page.getByRole('button', { name: 'Into English' }).click();
  await page.getByLabel('Translate a sentence').fill(text);
  await expect(page.locator('.result')).toContainText(/bird.*water/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'OpenType' }).click();
  const font = await readFile(await (await download).path());
  expect(font.toString('latin1', 0, 4)).toBe('OTTO');
});
