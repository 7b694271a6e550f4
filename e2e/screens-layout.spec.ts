import { LAYERS } from '../shared/language/layers.ts';
import { LETTERS } from '../shared/language/sounds/spelling.ts';
import { reduce } from '../shared/protocol/reducer.ts';
import { SCREENS } from '../shared/protocol/wall.ts';
import { audit } from './screens/audit.ts';
import { crowded, expect, longWinded, show, test } from './screens/fixtures.ts';
import { MOMENTS } from './screens/moments.ts';
import { find } from './screens/recording.ts';

// With reduced motion every scene is at rest as soon as it is drawn.
test.use({ contextOptions: { reducedMotion: 'reduce' } });

const WALL = { width: 3240, height: 1920 };

test('every moment is whole and legible on the wall', async ({ page, view, recording }) => {
  await page.setViewportSize(WALL);
  await page.goto(view.address);
  for (const [name, moment] of Object.entries(MOMENTS)) {
    await show(page, view, find(recording, moment).after);
    expect.soft(await page.evaluate(audit, 1080), name).toEqual([]);
  }
});

test('sentences of the longest words still fit', async ({ page, view, recording }) => {
  await page.setViewportSize({ width: 1080, height: 1920 });
  await page.clock.setFixedTime(0);
  await page.goto(`${view.address}?screen=glyphs`);
  for (const name of ['grammar', 'rule', 'finale'] as const) {
    await show(page, view, longWinded(find(recording, MOMENTS[name]).after));
    expect.soft(await page.evaluate(audit, 1080), name).toEqual([]);
  }
});

const SIZES = [
  { width: 1440, height: 2560, screens: SCREENS },
  { width: 2160, height: 3840, screens: SCREENS },
  { width: 1440, height: 900, screens: [''] },
];

for (const { screens, ...size } of SIZES) {
  test(`600 words fit ${size.width} × ${size.height}`, async ({ page, view, recording }) => {
    await page.setViewportSize(size);
    for (const screen of screens) {
      await page.goto(`${view.address}?screen=${screen}`);
      for (const name of ['sounds', 'law', 'finale'] as const) {
        await show(page, view, crowded(find(recording, MOMENTS[name]).after));
        const width = size.width / (screen ? 1 : 3);
        expect.soft(await page.evaluate(audit, width), `${screen} ${name}`).toEqual([]);
      }
    }
    await expect(page.locator('[data-word]')).toHaveCount(600);
  });
}

test('among 600 words, a spoken one lights in the very place where it rested', async ({
  page,
  view,
  recording,
}) => {
  await page.setViewportSize({ width: 1080, height: 1920 });
  await page.goto(`${view.address}?screen=dictionary`);
  const resting = { ...crowded(find(recording, MOMENTS.sounds).after), spoken: [] };
  const ids = [0, 311, 599].map((at) => resting.language.words[at].id);
  const inkOf = (kind: string) =>
    Promise.all(ids.map((id) => page.locator(kind.replace('ID', id)).boundingBox()));
  await show(page, view, resting);
  const before = await inkOf('.field [data-word="ID"]');
  await show(page, view, { ...resting, spoken: [...ids, resting.language.words[1].id] });
  const after = await inkOf('[data-lit][data-word="ID"] path');
  for (const [at, box] of after.entries())
    for (const side of ['x', 'y', 'width'] as const)
      expect(Math.abs(box![side] - before[at]![side])).toBeLessThan(1.5);
  await expect(page.locator('[data-word]')).toHaveCount(600);
});

test('a phone shows one screen at a time, with no text under 11 px', async ({
  page,
  view,
  recording,
}) => {
  await page.setViewportSize({ width: 390, height: 750 });
  await page.goto(view.address);
  for (const [at, screen] of SCREENS.entries()) {
    await page.getByRole('button').nth(at).click();
    await expect(page.locator('main')).toHaveAttribute('data-screen', screen);
    for (const name of ['opening', 'words', 'law', 'redrawing', 'answer', 'finale'] as const) {
      await show(page, view, find(recording, MOMENTS[name]).after);
      expect.soft(await page.evaluate(audit, (1080 * 11) / 20), `${screen} ${name}`).toEqual([]);
    }
  }
});

test('the longest title, wall text and notice fit beside a QR code', async ({
  page,
  view,
  recording,
}) => {
  const { after } = find(recording, MOMENTS.words);
  const presentation = {
    title: 'A Wandering Tongue Among Many Machines 2',
    text: 'Words wear down with use. '.repeat(11).slice(0, 280),
    state: 'paused',
    replay: true,
    notice: 'The language model cannot be reached, so simple built-in agents are speaking.',
    address: 'http://192.0.2.10:8120/phone',
    identifying: false,
  } as const;
  await page.setViewportSize(WALL);
  await page.goto(view.address);
  await show(page, view, { ...after, presentation });
  await expect(page.getByRole('img', { name: presentation.address })).toBeVisible();
  await expect(page.getByText(presentation.notice)).toBeVisible();
  await expect(page.getByText('Replay · Paused')).toHaveCount(3);
  expect(await page.evaluate(audit, 1080)).toEqual([]);
});

test('each layer’s specification is set without its marks', async ({ page, view, recording }) => {
  await page.clock.setFixedTime(12 * 1200);
  await page.setViewportSize({ width: 1080, height: 1920 });
  await page.goto(`${view.address}?screen=dictionary`);
  for (const phase of LAYERS) {
    await show(page, view, { ...recording.opening, phase });
    await expect(page.locator('.specification h3').first()).toBeVisible();
    await expect(page.locator('.specification')).not.toContainText(/\*\*|`|\||##/);
    expect.soft(await page.evaluate(audit, 1080), phase).toEqual([]);
  }
});

test('every letter the language can use comes from the bundled typeface', async ({
  page,
  view,
  recording,
}) => {
  const { after, event } = find(recording, ({ type }) => type === 'turn-began');
  const text = `${[...LETTERS].join(' ')} → ‘’ “” … – · \u2011`;
  const id = event.type === 'turn-began' ? event.speaker.id : '';
  const pieces = [{ text }, { text, style: 'emphasis' as const, opens: 'paragraph' as const }];
  await page.goto(`${view.address}?screen=transcript`);
  await show(page, view, reduce(after, { type: 'turn-text', id, pieces }));

  const devtools = await page.context().newCDPSession(page);
  const { root } = await devtools.send('DOM.getDocument');
  await devtools.send('CSS.enable');
  const { nodeIds } = await devtools.send('DOM.querySelectorAll', {
    nodeId: root.nodeId,
    selector: '.speech p:first-child, .speech span',
  });
  expect(nodeIds).toHaveLength(2);
  for (const nodeId of nodeIds) {
    const { fonts } = await devtools.send('CSS.getPlatformFontsForNode', { nodeId });
    expect(fonts).toMatchObject([{ familyName: 'Toki Ante Book', isCustomFont: true }]);
  }
});
