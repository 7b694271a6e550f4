import { once } from 'node:events';
import type { Page } from '@playwright/test';
import { openReader } from '../electron/archive/reader.ts';
import { listRuns } from '../electron/archive/runs.ts';
import { startFakeOllama } from './fakes/ollama.ts';
import { prepareShow } from './rig/app.ts';
import { until } from './rig/processes.ts';
import { expect, test } from './rig/test.ts';
import { answerDialog, clickInTray, startTray, watchMenu } from './rig/tray.ts';
import { currentRun, expectWall, generationFiles, savedPast, wallShowing } from './rig/wall.ts';

const FIRST_TURN =
  'A lighthouse keeper would shout across the harbour, and by evening the fishermen had ' +
  'swallowed half of every word he taught them, so let us follow their example today.';

/** A model that speaks only while its gate is open, so that the test sets the pace. */
async function startGatedOllama() {
  let gate = Promise.withResolvers<void>();
  let turns = 0;
  const ollama = await startFakeOllama({
    models: ['pebble:1b'],
    tokensPerSecond: 500,
    async reply({ schema }) {
      await gate.promise;
      return !schema && turns++ === 0 ? FIRST_TURN : undefined;
    },
  });
  return {
    ...ollama,
    open: () => gate.resolve(),
    shut: () => void (gate = Promise.withResolvers()),
  };
}

/** Each living word on the dictionary's wall, by its id. */
const lexiconOf = (dictionary: Page) =>
  dictionary.locator('[data-word]').evaluateAll((cells) => {
    const words = cells.map((cell) => [
      cell.dataset.word,
      { spelling: cell.dataset.spelling, glyph: cell.querySelector('path')?.getAttribute('d') },
    ]);
    return Object.fromEntries(words) as Record<string, { spelling: string; glyph: string }>;
  });

const lastEntries = async (transcript: Page) =>
  (await transcript.locator('[data-entry]').allTextContents()).slice(-2);

test('the exhibit runs on three monitors, from a model’s first word to a restart and a kill', async ({
  rig,
  dataFolder,
  launch,
}) => {
  const ollama = await startGatedOllama();
  const pace = (wordsPerMinute: number) =>
    prepareShow(dataFolder, { ollama: ollama.url, wordsPerMinute });
  try {
    await pace(900);
    const tray = await startTray(rig);
    const app = await launch();
    const readMenu = await watchMenu(app.electron);
    const click = (label: string) => clickInTray(rig, tray, readMenu, label);
    const [transcript, dictionary] = [await app.page('transcript'), await app.page('dictionary')];
    const first = await lexiconOf(dictionary);

    await test.step('each window fills its own display', async () => {
      await expectWall(rig, app.electron);
      expect(Object.keys(first)).toHaveLength(120);
    });

    await test.step('text streams in from the Ollama server', async () => {
      const stages = await transcript.evaluateHandle(() => {
        const seen = new Set<string>();
        const note = () => seen.add(document.querySelector('.speech')?.textContent.trim() ?? '');
        new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
        return seen;
      });
      ollama.open();
      const seen = await until('the whole turn', async () => {
        const all = await stages.evaluate((seen) => [...seen]);
        return all.includes(FIRST_TURN) ? all.slice(0, all.indexOf(FIRST_TURN)) : undefined;
      });
      expect(seen.filter(Boolean).length).toBeGreaterThan(1);
      expect(seen.filter((stage) => !FIRST_TURN.startsWith(stage))).toEqual([]);
      await expect(transcript.locator('[data-entry=turn]').last()).toContainText('pebble:1b');
    });

    await test.step('a generation finishes, and changes the dictionary and a glyph', async () => {
      await pace(10_000);
      await wallShowing(app.electron, (looks) => looks.every(({ generation }) => generation > 1));
      await until('a new form and a redrawn glyph', async () => {
        const now = Object.entries(await lexiconOf(dictionary));
        return (
          now.some(([id, { spelling }]) => spelling !== first[id]?.spelling) &&
          now.some(([id, { glyph }]) => id in first && glyph !== first[id].glyph)
        );
      });
      const { transcripts } = await (await openReader(dataFolder)).generation(1);
      expect(transcripts.phonetics[0]).toMatchObject({ text: FIRST_TURN, model: 'pebble:1b' });
    });

    await test.step('a reloaded window catches up, and then follows', async () => {
      await pace(190);
      await click('Pause');
      await wallShowing(app.electron, (looks) => looks.every(({ state }) => state === 'paused'));
      const before = [await lastEntries(transcript), await lexiconOf(dictionary)];
      await Promise.all([transcript.reload(), dictionary.reload()]);
      await expect
        .poll(async () => [await lastEntries(transcript), await lexiconOf(dictionary)])
        .toEqual(before);
      await click('Resume');
      await expect.poll(() => lastEntries(transcript)).not.toEqual(before[0]);
    });

    const old = await currentRun(dataFolder);
    await test.step('Restart in the tray asks first, and starts a new run beside the old', async () => {
      await click('Restart run…');
      await answerDialog(rig, 'left');
      ollama.shut();
      await click('Restart run…');
      expect(await listRuns(dataFolder)).toHaveLength(1);
      await answerDialog(rig, 'right');
      await expect.poll(() => lexiconOf(dictionary)).toEqual(first);
      expect(await listRuns(dataFolder)).toMatchObject([
        { current: true, generation: 0 },
        { current: false, id: old.id },
      ]);
    });

    await test.step('a killed app resumes its run with every finished generation', async () => {
      await pace(10_000);
      ollama.open();
      await savedPast(dataFolder, 0);
      app.electron.process().kill('SIGKILL');
      await once(app.electron.process(), 'exit');
      const [run, saved] = [await currentRun(dataFolder), await generationFiles(dataFolder)];

      ollama.shut();
      const again = await launch();
      await expectWall(rig, again.electron);
      await wallShowing(again.electron, ([{ generation }]) => generation === run.generation + 1);
      const { language } = await (await openReader(dataFolder)).generation();
      const resumed = await again.page('dictionary');
      await expect
        .poll(async () => Object.keys(await lexiconOf(resumed)).sort())
        .toEqual(language.words.map(({ id }) => id).sort());
      ollama.open();
      expect((await savedPast(dataFolder, run.generation)).id).toBe(run.id);
      expect(await generationFiles(dataFolder)).toMatchObject(saved);
    });
  } finally {
    await ollama.close();
  }
});
