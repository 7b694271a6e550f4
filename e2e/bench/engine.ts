import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { ServerResponse } from 'node:http';
import { resumeRun } from '../../electron/archive/open-run.ts';
import { evolveRun } from '../../electron/exhibit/evolution.ts';
import { BUILT_IN } from '../../shared/protocol/cast.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import { createRandom } from '../../shared/random.ts';
import { startFakeOllama } from '../fakes/ollama.ts';
import { inventTurn } from '../fakes/replies.ts';
import { figure, limitRow, type Row } from './row.ts';
import { inStudio } from './studio.ts';

const GENERATIONS = 3;
const REQUESTS = 'http.server.request.start';

/** The model's time is while the fake has a request open. All the rest is the engine's. */
export async function engineRows(dataFolder: string): Promise<Row[]> {
  const random = createRandom('engine');
  const ollama = await startFakeOllama({
    tokensPerSecond: 50,
    // Two of the fake's turns come to about the 50 words that an agent is allowed.
    reply: ({ schema }) => (schema ? undefined : `${inventTurn(random)} ${inventTurn(random)}`),
  });
  const settings = `[models]\ndefault = ["ollama:fake-model"]\n[providers.ollama]\naddress = "${ollama.url}"\n`;
  let model = 0;
  function time(message: unknown) {
    const began = performance.now();
    (message as { response: ServerResponse }).response.once(
      'finish',
      () => (model += performance.now() - began),
    );
  }
  let fallbacks = 0;
  const deliver = (event: EngineEvent) => {
    if (event.type === 'turn' && event.turn.model === BUILT_IN) fallbacks++;
  };
  subscribe(REQUESTS, time);
  const whole = await inStudio(dataFolder, settings, async (studio) => {
    const run = await resumeRun(studio);
    const evolve = (count: number) =>
      evolveRun(studio, run, { name: 'bench', deliver }, count).done;
    // The first generation loads the SDK and builds the indexes, which a show does once.
    await evolve(1);
    model = 0;
    const began = performance.now();
    await evolve(GENERATIONS);
    await run.close();
    return performance.now() - began;
  }).finally(() => {
    unsubscribe(REQUESTS, time);
    return ollama.close();
  });
  if (fallbacks > 0) throw new Error(`The built-in agents took ${fallbacks} of the fake's turns.`);
  const baseline = `the model: ${figure(model / GENERATIONS / 1000, 's')} a generation`;
  return [
    limitRow(
      "The engine's own time, at 50 tokens/s",
      (100 * (whole - model)) / model,
      '%',
      2,
      baseline,
    ),
  ];
}
