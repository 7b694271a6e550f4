import { builtInVoice } from '../../electron/engine/engine.fixture.ts';
import type { Voice } from '../../electron/models/model.ts';
import { type OllamaBody, startFakeOllama } from '../fakes/ollama.ts';
import { type RealOllama, startRealOllama } from './server.ts';
import { openShow } from './show.ts';

interface PromptCacheFigures {
  model: string;
  requests: number;
  /** The time that the server says it spent reading one generation's prompts. */
  cachedMilliseconds: number;
  defeatedMilliseconds: number;
}

/**
 * Every request of one generation with the default settings, just as the adapter sends it. The
 * built-in agents supply the replies, so that the prompts are the same from one run to the next.
 */
async function requestsOfGeneration(): Promise<OllamaBody[]> {
  let reply = '';
  const fake = await startFakeOllama({ reply: () => reply });
  const show = await openShow({ url: fake.url, model: 'fake-model' });
  const voice: Voice = {
    async speak(request) {
      reply = (await builtInVoice.speak(request)).value;
      return show.voice.speak(request);
    },
    async request(request, schema) {
      reply = JSON.stringify((await builtInVoice.request(request, schema))?.value);
      return show.voice.request(request, schema);
    },
  };
  await show.evolve(1, { voice }).finally(() => Promise.all([show.close(), fake.close()]));
  return fake.requests.map(({ body }) => body);
}

/** A number at its head leaves a prompt no beginning in common with the one before. */
function withCacheDefeated(body: OllamaBody, number: number): OllamaBody {
  const messages = body.messages?.map((message, at) =>
    at === 0 ? { ...message, content: `${number % 10} ${message.content}` } : message,
  );
  return { ...body, messages };
}

async function millisecondsToRead(
  { url, model }: RealOllama,
  bodies: OllamaBody[],
): Promise<number> {
  let nanoseconds = 0;
  for (const body of bodies) {
    const options = { ...body.options, num_predict: 1 };
    const response = await fetch(`${url}/api/chat`, {
      method: 'POST',
      body: JSON.stringify({ ...body, model, options, stream: false }),
    });
    const answer = await response.json();
    if (!answer.done) throw new Error(`Ollama answered ${response.status}: ${answer.error}`);
    nanoseconds += answer.prompt_eval_duration;
  }
  return nanoseconds / 1e6;
}

/** Has a real Ollama read one generation's prompts in order, then again with its cache of no use. */
export async function measurePromptCache(): Promise<PromptCacheFigures> {
  const bodies = await requestsOfGeneration();
  const ollama = await startRealOllama();
  try {
    return {
      model: ollama.model,
      requests: bodies.length,
      cachedMilliseconds: await millisecondsToRead(ollama, bodies),
      defeatedMilliseconds: await millisecondsToRead(ollama, bodies.map(withCacheDefeated)),
    };
  } finally {
    await ollama.stop();
  }
}
