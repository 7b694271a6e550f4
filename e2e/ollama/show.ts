import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { perform, type Rehearsal } from '../../electron/engine/engine.fixture.ts';
import { builtInModel } from '../../electron/models/builtin/model.ts';
import type { Voice } from '../../electron/models/model.ts';
import { createModelPool } from '../../electron/models/pool.ts';
import { systemClock } from '../../electron/support/clock.ts';
import { createFilter } from '../../electron/support/filter.ts';
import { type Settings, settingsSchema } from '../../shared/protocol/settings.ts';
import { startRecorder } from './recorder.ts';
import type { RealOllama } from './server.ts';

/** A test machine may have one busy core to spare, and speed is not what is being tested. */
const PATIENCE = { first_token_seconds: 290, silence_seconds: 120, total_seconds: 1200 };

/** The real pool and engine on a real Ollama, with everything that passes between them kept. */
export async function openShow(
  { url, model }: Pick<RealOllama, 'url' | 'model'>,
  conversation: Partial<Settings['conversation']> = {},
) {
  const recorder = await startRecorder(url);
  const dataFolder = await mkdtemp(join(tmpdir(), 'toki-ante-'));
  const reference = `ollama:${model}`;
  const settings = settingsSchema.parse({
    conversation,
    models: { default: [reference] },
    providers: { ollama: { address: recorder.url, ...PATIENCE } },
  });
  const filter = createFilter(settings.filter);
  const report = (line: string) => console.error(`  ! ${line}`);
  const pool = createModelPool({
    dataFolder,
    settings: () => settings,
    key: () => undefined,
    filter: () => filter,
    builtIn: builtInModel,
    log: { info: report, warn: report, error: report },
    problems: { raise: ({ message }) => report(message), clear() {} },
    clock: systemClock,
  });

  const answers = { turns: 0, typed: 0, fallbacks: 0 };
  const voice: Voice = {
    async speak(request) {
      const answer = await pool.voice('scribe').speak(request);
      answers[answer.model === model ? 'turns' : 'fallbacks']++;
      return answer;
    },
    async request(request, schema) {
      const answer = await pool.voice('scribe').request(request, schema);
      if (answer) answers[answer.model === model ? 'typed' : 'fallbacks']++;
      return answer;
    },
  };

  return {
    pool,
    reference,
    voice,
    /** Turns and typed replies accepted from the model, and answers of any kind that the built-in agents gave. */
    answers,
    exchanges: recorder.exchanges,
    evolve: (generations: number, rehearsal: Rehearsal) =>
      perform({
        generations,
        settings,
        voice,
        isBanned: filter.isBanned,
        keepRequests: false,
        ...rehearsal,
      }),
    async close() {
      await pool.close();
      recorder.close();
      await rm(dataFolder, { recursive: true, force: true });
    },
  };
}
