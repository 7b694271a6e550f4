import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { run } from '../../build/setup/commands.ts';
import { packageFolder } from '../../electron/support/paths.ts';
import { browserOptions } from '../rig/browser.ts';
import { find, MOMENTS, record } from './recording.ts';
import { serve } from './serve.ts';

/** The pictures in the docs, by the moment they show. */
const IN_THE_DOCS: Partial<Record<string, string>> = {
  words: 'wall',
  law: 'sound-law',
  redrawing: 'redrawing',
  answer: 'test',
  finale: 'finale',
};

/** Long enough for a glyph to be written and a law to sweep the wall. */
const SETTLING_MILLISECONDS = 5000;

const { values } = parseArgs({
  options: { generation: { type: 'string', default: '30' }, out: { type: 'string' } },
});
const generation = Number(values.generation);
const folder = values.out ?? join(packageFolder, 'docs/images');
await mkdir(folder, { recursive: true });

// Not every generation makes every kind of change.
const recording = await record(generation, generation + 5);
const view = await serve(recording);
const browser = await chromium.launch(browserOptions);
try {
  const page = await browser.newPage({ viewport: { width: 3240, height: 1920 } });
  await page.goto(view.address);
  for (const [moment, test] of Object.entries(MOMENTS)) {
    const name = values.out ? `${generation}-${moment}` : IN_THE_DOCS[moment];
    if (!name) continue;
    const path = join(folder, `${name}.png`);
    view.wall.reset(find(recording, test).after);
    await sleep(SETTLING_MILLISECONDS);
    await page.screenshot({ path });
    await run('convert', [path, '-resize', '60%', '+dither', '-strip', `PNG8:${path}`]);
    console.log(path);
  }
} finally {
  await browser.close();
  await view.close();
}
