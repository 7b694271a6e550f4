import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { startFakeOllama } from './fakes/ollama.ts';
import { HOOK_PATH, type Scene, standInForSystemd } from './operator/scene.ts';
import * as steps from './operator/steps.ts';
import { prepareShow } from './rig/app.ts';
import { expect, test } from './rig/test.ts';

test('a first start walks the installer to a working model, and the operator runs the show', async ({
  launch,
  rigIfAny: rig,
  dataFolder,
}) => {
  const ollama = await startFakeOllama({ models: [], library: ['pebble:1b', 'flint:2b'] });
  const alerts: unknown[] = [];
  const hook = createServer((request, response) => {
    void json(request).then((alert) => alerts.push(alert) && response.end());
  }).listen(0, '127.0.0.1');
  await once(hook, 'listening');
  try {
    const webhook = `http://127.0.0.1:${(hook.address() as AddressInfo).port}${HOOK_PATH}`;
    const more = `# Ana’s note\n[alerts]\nwebhook = "${webhook}"\nafter_minutes = 0.001`;
    await prepareShow(dataFolder, { ollama: ollama.url, wordsPerMinute: 6000, more });
    await rm(join(dataFolder, 'welcomed'));
    const app = await launch({ env: await standInForSystemd(join(dataFolder, 'desktop')) });
    const wall = (await app.page('transcript')).locator('[data-screen]');
    const desk = await app.page('operator');
    const complaints: string[] = [];
    desk.on('pageerror', (error) => complaints.push(error.message));
    const scene = { app, rig, desk, wall, ollama, alerts, dataFolder };
    const step = (title: string, work: (scene: Scene) => Promise<void>) =>
      test.step(title, () => work(scene));

    await step('the walk-through opens in front of a show that has begun', steps.walkThrough);
    await step('timings, spending and health appear once there is a generation', steps.figures);
    await step('a word and a turn leave the wall, and come back', steps.striking);
    await step('a key and the webhook are in no window, log or bundle', steps.secrets);
    await step('earlier runs are replayed, branched and resumed', steps.earlierRuns);
    await step('settings are checked, saved beside the comments, and applied', steps.settings);
    await step(
      'a model that is named but missing is downloaded with one click',
      steps.missingModel,
    );
    await step('outside the opening hours the wall is dark', steps.closing);
    const requestsAtClosing = ollama.requests.length;
    await step('a mistake in the file is shown, and the webhook hears of it', steps.alerting);
    await step('start at log-in is switched on and off', steps.startAtLogin);
    await step('a malformed command is refused', steps.malformed);
    await step('Quit asks first, and ends with the code that stays quit', steps.quitting);
    expect(ollama.requests.length, 'requests since closing time').toBe(requestsAtClosing);
    expect(complaints).toEqual([]);
  } finally {
    hook.close().closeAllConnections();
    await ollama.close();
  }
});
