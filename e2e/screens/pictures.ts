import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { packageFolder } from '../../electron/support/paths.ts';
import type { WallState } from '../../shared/protocol/wall.ts';
import { browserOptions } from '../rig/browser.ts';
import { CIRCUMSTANCES, MOMENTS } from './moments.ts';
import { find, record } from './recording.ts';
import { serve } from './serve.ts';

/** The pictures in the docs, by the moment they show. */
const IN_THE_DOCS: Partial<Record<string, string>> = {
  birth: 'wall.png',
  words: 'argument.jpg',
  law: 'sound-law.jpg',
  rule: 'grammar.jpg',
  redrawing: 'redrawing.jpg',
  answer: 'test.jpg',
  finale: 'finale.jpg',
};

const { values } = parseArgs({
  options: {
    generation: { type: 'string', default: '30' },
    size: { type: 'string', default: '3240x1920' },
    out: { type: 'string' },
  },
});
const [width, height] = values.size.split('x').map(Number);
const folder = values.out ?? join(packageFolder, 'docs/images');
await mkdir(folder, { recursive: true });

const recording = await record(Number(values.generation));
const states: Record<string, WallState> = { launch: recording.opening };
for (const [name, test] of Object.entries(MOMENTS)) states[name] = find(recording, test).after;
for (const [name, more] of Object.entries(CIRCUMSTANCES))
  states[name] = { ...states.words, presentation: { ...states.words.presentation, ...more } };

const view = await serve(recording);
const browser = await chromium.launch(browserOptions);
try {
  // With reduced motion and a stopped clock, a moment always gives the same picture.
  const page = await browser.newPage({
    viewport: { width, height },
    deviceScaleFactor: values.out ? 1 : 0.6,
    reducedMotion: 'reduce',
  });
  await page.clock.setFixedTime(0);
  for (const [moment, state] of Object.entries(states)) {
    const name = values.out ? `${values.generation}-${moment}.png` : IN_THE_DOCS[moment];
    if (!name) continue;
    const path = join(folder, name);
    view.wall.reset(state);
    await page.goto(view.address);
    await page.locator('.predella').first().waitFor();
    if (state.presentation.address)
      await page.locator('.invitation').waitFor({ state: 'attached' });
    if (await page.locator('[data-panel=specification]').count())
      await page.locator('.specification').waitFor();
    await page.screenshot({ path, ...(name.endsWith('.jpg') && { quality: 86 }) });
    console.log(path);
  }
} finally {
  await browser.close();
  await view.close();
}
