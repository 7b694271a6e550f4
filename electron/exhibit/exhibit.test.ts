import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startFakeOllama } from '../../e2e/fakes/ollama.ts';
import { languageFromWords } from '../../shared/language/start.ts';
import { freshRoots } from '../../shared/language/words/roots.ts';
import { WEEKDAYS } from '../../shared/protocol/settings.ts';
import type { WallMessage } from '../../shared/protocol/wall.ts';
import { createRandom } from '../../shared/random.ts';
import type { Exhibit } from './contract.ts';
import { type ExhibitOptions, startExhibit } from './exhibit.ts';
import { startRun } from './starting-run.ts';
import { builtInSettings, scratchStudio } from './studio.fixture.ts';

async function exhibitOf(options: ExhibitOptions) {
  const exhibit = await startExhibit(options);
  let stopping: Promise<void> | undefined;
  const stop = () => (stopping ??= exhibit.stop());
  onTestFinished(stop);
  return { ...exhibit, stop };
}

function watch({ wall }: Exhibit) {
  const messages: WallMessage[] = [];
  const subscription = wall.subscribe((message) => {
    messages.push(message);
    queueMicrotask(() => subscription.confirm(message.sequence));
  });
  return messages;
}

const reaches = (exhibit: Exhibit, generation: number) =>
  expect.poll(() => exhibit.status().generation).toBeGreaterThanOrEqual(generation);

test('a replay shows what the live wall showed, is marked, and loops', async () => {
  const studio = await scratchStudio();
  const live = await exhibitOf({ ...studio, generations: 2 });
  await live.finished;
  const { entries, language } = live.wall.state;
  await live.stop();

  const replay = await exhibitOf({ ...studio, replay: { generation: 2 } });
  const endings: unknown[] = [];
  const subscription = replay.wall.subscribe(({ sequence }) => {
    if (replay.wall.state.phase === 'finale') endings.push(replay.wall.state);
    queueMicrotask(() => subscription.confirm(sequence));
  });
  await expect.poll(() => endings.length).toBeGreaterThan(1);
  const withoutIds = entries.map(({ id: _, ...entry }) => entry);
  expect(endings[1]).toMatchObject({
    generation: 2,
    entries: withoutIds,
    language,
    presentation: { replay: true },
  });
  expect((await replay.runs())[0]?.generation).toBe(2);
  await replay.command({ type: 'stop-replay' });
  await reaches(replay, 3);
  expect(replay.wall.state.presentation.replay).toBe(false);
});

test('restart, branch and resume change the run on the wall and keep the others', async () => {
  const studio = await scratchStudio();
  const roots = freshRoots(40, createRandom('own'), () => false);
  const run = await startRun(studio, languageFromWords('Own words', roots));
  const exhibit = await exhibitOf({ ...studio, run });
  await reaches(exhibit, 3);
  for (const command of [
    { type: 'restart' },
    { type: 'branch', runId: run.id!, generation: 1 },
  ] as const) {
    expect(await exhibit.command(command)).toMatchObject({ ok: true });
    expect(exhibit.status().runId).not.toBe(run.id);
    expect(exhibit.wall.state.language.origin).toBe('Own words');
  }
  expect(await exhibit.command({ type: 'resume-run', runId: '../elsewhere' })).toMatchObject({
    ok: false,
  });
  await exhibit.command({ type: 'resume-run', runId: run.id! });
  expect((await exhibit.runs()).map(({ current }) => current)).toEqual([false, false, true]);
  await reaches(exhibit, 4);
});

test('a struck word stays off the wall after a restart of the app, and an export is written', async () => {
  const studio = await scratchStudio();
  const first = await exhibitOf({ ...studio, generations: 1 });
  await first.finished;
  await first.command({ type: 'strike-word', id: 'kili' });
  const { path } = await first.command({ type: 'export' });
  expect(existsSync(join(path!, 'specimen.html'))).toBe(true);
  await first.stop();
  const second = await exhibitOf({ ...studio, generations: 0 });
  const hasKili = () => second.wall.state.language.words.some(({ id }) => id === 'kili');
  expect(hasKili()).toBe(false);
  await second.command({ type: 'restore', id: 'kili' });
  expect(hasKili()).toBe(true);
});

test('outside opening hours no model is called, and new settings apply without a restart', async () => {
  const ollama = await startFakeOllama();
  onTestFinished(() => ollama.close());
  const open = builtInSettings(`[providers.ollama]\naddress = "${ollama.url}"\n`).replace(
    'built-in',
    'ollama:auto',
  );
  const studio = await scratchStudio(
    `${open}[hours]\n${WEEKDAYS.map((day) => `${day} = "closed"`).join('\n')}`,
  );
  const exhibit = await exhibitOf(studio);
  const messages = watch(exhibit);
  await exhibit.command({ type: 'export' });
  expect(exhibit.status().state).toBe('closed');
  expect(ollama.requests).toEqual([]);
  expect(messages).toHaveLength(1);

  writeFileSync(
    studio.settings.file,
    `${open}[web]\nenabled = true\nport = 0`.replace('[wall]', '[wall]\ntitle = "Open"'),
  );
  await reaches(exhibit, 2);
  expect(ollama.requests.length).toBeGreaterThan(0);
  expect(exhibit.wall.state.presentation.title).toBe('Open');
  await expect.poll(() => exhibit.status().webAddress).not.toBeNull();
  expect(await (await fetch(`${exhibit.status().webAddress}status`)).json()).toMatchObject({
    state: 'running',
  });
});
