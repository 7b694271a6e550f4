import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { ServerResponse } from 'node:http';
import { resumeRun } from '../../electron/archive/open-run.ts';
import { evolveRun } from '../../electron/exhibit/evolution.ts';
import { BUILT_IN } from '../../shared/protocol/cast.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import { startFakeOllama } from '../fakes/ollama.ts';
import { figure, limitRow, type Row } from './row.ts';
import { inStudio } from './studio.ts';

const GENERATIONS = 3;
const REQUESTS = 'http.server.request.start';

/** The model's time is while the fake has a request open. All the rest is the engine's. */
export async function engineRows(dataFolder: string): Promise<Row[]> {
  const ollama = await startFakeOllama({ tokensPerSecond: 50 });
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
    const began = performance.now();
    await evolveRun(studio, run, { name: 'bench', deliver }, GENERATIONS).done;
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
