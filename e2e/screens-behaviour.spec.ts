import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { typeset } from '../electron/broadcast/typeset.ts';
import { spell } from '../shared/language/sounds/spelling.ts';
import { translate } from '../shared/language/translation/translate.ts';
import type { WallEvent } from '../shared/protocol/wall.ts';
import { audit } from './screens/audit.ts';
import { expect, type Served, show, test } from './screens/fixtures.ts';
import { find, MOMENTS } from './screens/recording.ts';
import { serve } from './screens/serve.ts';

test.use({ viewport: { width: 1620, height: 960 } });

const speaker = { id: 'long', speaker: 'Ilu', role: 'keeper', model: 'a-model:30b', mood: 'bold' };

/** Stops the page's clock, so that motion can be looked at a step at a time. */
async function openStopped(page: Page, view: Served) {
  await page.clock.install({ time: 0 });
  await page.addInitScript(() => {
    const Source = EventSource;
    window.EventSource = class extends Source {
      constructor(address: string) {
        super(address);
        this.addEventListener('message', ({ data }) => (window.name = JSON.parse(data).sequence));
      }
    };
  });
  await page.goto(view.address);
  await page.locator('main').first().waitFor();
  await page.clock.pauseAt(600_000);
  /** Publishes the events, and lets the page draw exactly one frame. */
  return async (...events: WallEvent[]) => {
    const heard = () => page.evaluate(() => Number(window.name));
    const expected = (await heard()) + events.length;
    for (const event of events) view.wall.publish(event);
    await expect.poll(heard, { intervals: [10] }).toBe(expected);
    await page.clock.runFor(16);
  };
}

test('a word lights on the right in the frame in which it is spoken on the left', async ({
  page,
  view,
}) => {
  const publish = await openStopped(page, view);
  await publish({ type: 'turn-began', speaker });
  for (const { id, spelling } of view.wall.state.language.words.slice(40, 44)) {
    await publish({ type: 'turn-text', id: speaker.id, pieces: [{ text: spelling, wordId: id }] });
    expect(await page.locator('[data-mention]').last().getAttribute('data-mention')).toBe(id);
    expect(await page.locator('[data-lit=now]').getAttribute('data-word')).toBe(id);
  }
});

test('a law sweeps down the dictionary and the passage, old form giving way to new', async ({
  page,
  view,
  recording,
}) => {
  const { before, event } = find(
    recording,
    (event, state) =>
      MOMENTS.law(event, state) && 'change' in event && event.change.effects.length > 8,
  );
  const effects = 'change' in event ? event.change.effects : [];
  const names = () =>
    page.evaluate(
      (ids) => ids.map((id) => document.querySelector(`[data-word="${id}"]`)?.textContent),
      effects.map(({ wordId }) => wordId),
    );
  view.wall.reset(before);
  const publish = await openStopped(page, view);
  await publish(event);
  expect(await names()).toEqual(effects.map((effect) => effect.before));
  await expect(page.locator('.verse').first()).toBeVisible();
  await expect(page.locator('.verse del')).toHaveCount(0);

  await page.clock.runFor(2600);
  await expect.poll(names).toContain(effects[0].after);
  expect(await names()).toContain(effects.at(-1)?.before);

  await page.clock.runFor(2600);
  await expect.poll(names).toEqual(effects.map((effect) => effect.after));
  await expect(page.locator('.verse del').first()).toBeVisible();
});

test('a glyph is written stroke by stroke, and a draft moves out of the shape before it', async ({
  page,
  view,
}) => {
  const word = view.wall.state.language.words.find(({ glyph }) => glyph.length === 4)!;
  const strokes = page.locator('.great path:not(.underdrawing)');
  const publish = await openStopped(page, view);
  await publish({ type: 'redrawing-began', wordId: word.id });
  await page.clock.runFor(100);
  await expect(strokes).toHaveCount(1);
  await page.clock.runFor(2500);
  await expect(strokes).toHaveCount(4);

  await publish({ type: 'draft', glyph: ['M20 20L80 80'] });
  for (let step = 0; step < 3; step++) {
    const shape = await strokes.getAttribute('d');
    await page.clock.runFor(900);
    await expect(strokes).not.toHaveAttribute('d', shape!);
  }
  await expect(strokes).toHaveAttribute('d', /^M[^A-Z]+L[^A-Z]+$/);
});

test('with reduced motion a law takes effect at once and nothing is animated', async ({
  page,
  view,
  recording,
}) => {
  const { before, event } = find(recording, MOMENTS.law);
  const last = 'change' in event ? event.change.effects.at(-1) : undefined;
  await page.emulateMedia({ reducedMotion: 'reduce' });
  view.wall.reset(before);
  const publish = await openStopped(page, view);
  await publish(event);
  expect(await page.locator(`[data-word="${last?.wordId}"]`).textContent()).toBe(last?.after);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test('the wall is never still for three seconds, whatever it is waiting for', async ({
  page,
  view,
  recording,
}) => {
  const markup = () => page.evaluate(() => document.body.innerHTML);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  for (const name of ['opening', 'law', 'redrawing', 'finale'] as const) {
    view.wall.reset(find(recording, MOMENTS[name]).after);
    if (name === 'opening') await openStopped(page, view);
    for (let step = 0; step < 12; step++) {
      const before = await markup();
      await page.clock.runFor(2900);
      await expect.poll(markup, { intervals: [10], message: name }).not.toBe(before);
    }
  }
});

test('no word moves within the page once it is set', async ({ page, view, recording }) => {
  const { after } = find(recording, MOMENTS.signs);
  view.wall.reset(after);
  const publish = await openStopped(page, view);
  const last = page.locator('[data-entry]').last();
  expect(after.entries).toHaveLength(12);
  // A short entry arrives and the oldest is dropped; any glide has yet to begin.
  await page.clock.runFor(1000);
  const before = await last.boundingBox();
  await publish({ type: 'turn-began', speaker });
  expect((await page.locator('[data-entry]').nth(-2).boundingBox())?.y).toBeCloseTo(
    before!.y,
    -0.5,
  );
});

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

test('the page does not grow with time', async ({ page, view, recording }) => {
  const finale = recording.events.findIndex(({ type }) => type === 'finale');
  const generation = recording.events.slice(0, finale + 1);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const publish = await openStopped(page, view);
  const devtools = await page.context().newCDPSession(page);
  async function countAfter(generations: number) {
    for (let count = 0; count < generations; count++) {
      for (let at = 0; at < generation.length; at += 100)
        await publish(...generation.slice(at, at + 100));
    }
    await devtools.send('HeapProfiler.collectGarbage');
    return devtools.send('Memory.getDOMCounters');
  }
  const warm = await countAfter(2);
  const later = await countAfter(8);
  expect(later.nodes).toBeLessThan(warm.nodes * 1.05);
  expect(later.jsEventListeners).toBeLessThanOrEqual(warm.jsEventListeners);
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
