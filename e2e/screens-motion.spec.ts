import type { Page } from '@playwright/test';
import { MAX_ENTRIES } from '../shared/protocol/reducer.ts';
import type { WallEvent } from '../shared/protocol/wall.ts';
import { expect, type Served, speaker, test } from './screens/fixtures.ts';
import { MOMENTS } from './screens/moments.ts';
import { find } from './screens/recording.ts';

test.use({ viewport: { width: 1620, height: 960 } });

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
  const { before, event } = find(recording, MOMENTS.law);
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
  await expect(page.locator('.passage')).toBeVisible();
  await expect(page.locator('.passage del')).toHaveCount(0);
  const places = () =>
    page.locator('.passage li').evaluateAll((all) => all.map((li) => li.getBoundingClientRect().x));
  const placesBefore = await places();

  const changed = async () => (await names()).map((name, at) => name === effects[at].after);
  const seen = new Set<number>();
  for (let step = 0; step < 10; step++) {
    await page.clock.runFor(500);
    seen.add((await changed()).filter(Boolean).length);
  }
  expect(seen.size, 'the words change a few at a time').toBeGreaterThan(2);
  await expect.poll(changed).not.toContain(false);
  await expect(page.locator('.passage del').first()).toBeVisible();
  expect(await places()).toEqual(placesBefore);
});

test('a glyph is written stroke by stroke, and a draft moves out of the shape before it', async ({
  page,
  view,
}) => {
  const word = view.wall.state.language.words.find(({ glyph }) => glyph.length === 4)!;
  const strokes = page.locator('.great > g > :not(.underdrawing)');
  const publish = await openStopped(page, view);
  await publish({ type: 'redrawing-began', wordId: word.id });
  await page.clock.runFor(600);
  await expect(strokes).toHaveCount(1);
  const dabs = await strokes.locator('path').count();
  await page.clock.runFor(100);
  expect(await strokes.locator('path').count()).toBeGreaterThan(dabs);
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
  for (const name of ['opening', 'law', 'rule', 'redrawing', 'test', 'finale'] as const) {
    view.wall.reset(find(recording, MOMENTS[name]).after);
    if (name === 'opening') await openStopped(page, view);
    for (let step = 0; step < 8; step++) {
      const before = await markup();
      await page.clock.runFor(2900);
      await expect.poll(markup, { intervals: [10], message: name }).not.toBe(before);
    }
  }
});

test('no word moves within the page once it is set', async ({ page, view }) => {
  const publish = await openStopped(page, view);
  const begins = (id: string): WallEvent => ({ type: 'turn-began', speaker: { ...speaker, id } });
  for (let turn = 0; turn < MAX_ENTRIES; turn++) await publish(begins(`${turn}`));
  await page.clock.runFor(1000);
  const before = await page.locator('[data-entry]').last().boundingBox();
  // A turn arrives and the oldest is dropped; any glide has yet to begin.
  await publish(begins('one more'));
  await expect(page.locator('[data-entry]')).toHaveCount(MAX_ENTRIES);
  const after = await page.locator('[data-entry]').nth(-2).boundingBox();
  expect(after?.y).toBeCloseTo(before!.y, -0.5);
});

test('the page does not grow with time', async ({ page, view, recording }) => {
  const finale = recording.events.findIndex(({ type }) => type === 'finale');
  const generation = recording.events.slice(0, finale + 1);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const publish = await openStopped(page, view);
  const devtools = await page.context().newCDPSession(page);
  async function countAfter(generations: number) {
    for (let count = 0; count < generations; count++) {
      for (let at = 0; at < generation.length; at += 150)
        await publish(...generation.slice(at, at + 150));
    }
    await devtools.send('HeapProfiler.collectGarbage');
    return devtools.send('Memory.getDOMCounters');
  }
  const warm = await countAfter(2);
  const later = await countAfter(4);
  expect(later.nodes).toBeLessThan(warm.nodes * 1.05);
  expect(later.jsEventListeners).toBeLessThanOrEqual(warm.jsEventListeners);
});
