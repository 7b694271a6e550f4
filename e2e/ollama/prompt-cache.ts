import { randomUUID } from 'node:crypto';
import type { OllamaBody } from '../fakes/ollama.ts';
import { type RealOllama, startRealOllama } from './server.ts';
import { openShow } from './show.ts';

export interface PromptCacheFigures {
  model: string;
  requests: number;
  /** The time that the server says it spent reading one generation's prompts. */
  cachedMilliseconds: number;
  defeatedMilliseconds: number;
}

/** Sends a prompt again, changed only so that it shares no beginning with any other. */
async function readAfresh(url: string, body: OllamaBody): Promise<number> {
  const messages = body.messages?.map((message, at) =>
    at === 0 ? { ...message, content: `${randomUUID().slice(0, 4)} ${message.content}` } : message,
  );
  const response = await fetch(`${url}/api/chat`, {
    method: 'POST',
    body: JSON.stringify({
      ...body,
      messages,
      stream: false,
      options: { ...body.options, num_predict: 1 },
    }),
  });
  if (!response.ok) throw new Error(`Ollama answered ${response.status}: ${await response.text()}`);
  return (await response.json()).prompt_eval_duration;
}

async function measure(ollama: RealOllama): Promise<PromptCacheFigures> {
  const show = await openShow(ollama);
  await show.evolve(1).finally(show.close);
  // A reply that we abandoned has no timings, so it counts on neither side.
  const timed = show.exchanges.filter(({ end }) => end?.prompt_eval_duration);
  if (timed.length === 0) throw new Error(`${ollama.model} answered no request.`);
  let cached = 0;
  let defeated = 0;
  for (const { body, end } of timed) {
    cached += end?.prompt_eval_duration ?? 0;
    defeated += await readAfresh(ollama.url, body);
  }
  return {
    model: ollama.model,
    requests: timed.length,
    cachedMilliseconds: cached / 1e6,
    defeatedMilliseconds: defeated / 1e6,
  };
}

/** Runs one generation with the default settings on a real Ollama, then its prompts again uncached. */
export async function measurePromptCache(): Promise<PromptCacheFigures> {
  const ollama = await startRealOllama();
  return measure(ollama).finally(ollama.stop);
}
