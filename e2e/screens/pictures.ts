import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { run } from '../../build/setup/commands.ts';
import { packageFolder } from '../../electron/support/paths.ts';
import type { WallState } from '../../shared/protocol/wall.ts';
import { browserOptions } from '../rig/browser.ts';
import { CIRCUMSTANCES, MOMENTS } from './moments.ts';
import { find, momentsOf, record } from './recording.ts';
import { serve } from './serve.ts';

/** The pictures in the docs, by the moment they show. */
const IN_THE_DOCS: Partial<Record<string, string>> = {
  poster: 'wall',
  law: 'sound-law',
  rule: 'grammar',
  birth: 'birth',
  redrawing: 'redrawing',
  answer: 'test',
  finale: 'finale',
};

/** A poster wants many words lit, and in the centre a rich sign with a long history. */
function appeal({ spoken, language }: WallState): number {
  const word = language.words.find(({ id }) => id === spoken.at(-1));
  const forms = new Set(word?.lineage.map(({ spelling }) => spelling)).size;
  return spoken.length + 2 * Math.min(4, forms) + Math.min(4, word?.glyph.length ?? 0);
}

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
states.poster = [...momentsOf(recording, MOMENTS.sounds)]
  .map(({ after }) => after)
  .reduce((best, state) => (appeal(state) > appeal(best) ? state : best));
for (const [name, more] of Object.entries(CIRCUMSTANCES))
  states[name] = { ...states.words, presentation: { ...states.words.presentation, ...more } };

const view = await serve(recording);
const browser = await chromium.launch(browserOptions);
try {
  // With reduced motion and a stopped clock, a moment always gives the same picture.
  const page = await browser.newPage({ viewport: { width, height }, reducedMotion: 'reduce' });
  await page.clock.setFixedTime(0);
  for (const [moment, state] of Object.entries(states)) {
    const name = values.out ? `${values.generation}-${moment}` : IN_THE_DOCS[moment];
    if (!name) continue;
    const path = join(folder, `${name}.png`);
    view.wall.reset(state);
    await page.goto(view.address);
    await page.locator('.predella').first().waitFor();
    if (state.presentation.address)
      await page.locator('.invitation').waitFor({ state: 'attached' });
    if (await page.locator('[data-panel=specification]').count())
      await page.locator('.specification').waitFor();
    await page.screenshot({ path });
    if (!values.out)
      await run('convert', [path, '-resize', '60%', '+dither', '-strip', `PNG8:${path}`]);
    console.log(path);
  }
} finally {
  await browser.close();
  await view.close();
}
