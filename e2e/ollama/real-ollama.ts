import assert from 'node:assert/strict';
import { after, test, type TestContext } from 'node:test';
import type { ModelRequest } from '../../electron/models/model.ts';
import { LAYERS } from '../../shared/language/layers.ts';
import { faultsOf } from '../../shared/language/soundness.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import { until } from '../rig/processes.ts';
import { startRealOllama } from './server.ts';
import { openShow } from './show.ts';

const GENERATIONS = 5;
/** Shorter than a show's, so that two processor cores are enough. */
const CONVERSATION = { exchanges: 2, glyphs: 1, drafts: 2 };

const ollama = await startRealOllama();
after(ollama.stop);

async function showFor(context: TestContext, model = ollama.model) {
  const show = await openShow({ ...ollama, model }, CONVERSATION);
  context.after(show.close);
  return show;
}

function linesOf(event: EngineEvent): string[] {
  switch (event.type) {
    case 'generation-began':
      return [`\nGeneration ${event.language.generation}`];
    case 'turn':
      return [`  ${event.turn.speaker}: ${event.turn.text}`];
    case 'decision':
      return [`  => ${event.change.summary} (${event.change.reason ?? 'applied'})`];
    case 'draft':
      return [event.draft.note, event.draft.critique].flatMap((turn) =>
        turn ? linesOf({ type: 'turn', turn }) : [],
      );
    case 'reading':
      return linesOf({ type: 'turn', turn: event.reading.turn });
    default:
      return [];
  }
}

test('a model that is not installed is reported with those that are', async (context) => {
  const { pool, reference } = await showFor(context, 'not-installed:1b');
  for (const problem of [await pool.absence(reference), await pool.verify(reference)]) {
    assert.match(problem?.remedy ?? '', /ollama pull not-installed:1b/);
    assert.ok(problem?.message.includes(ollama.model));
  }
  assert.equal(await pool.verify(`ollama:${ollama.model}`), null);
});

const { crashAndRestart } = ollama;
const skip = !crashAndRestart && 'the server is not ours to kill';

test(
  'a server killed mid-turn leaves no half a turn, and "auto" finds it again',
  { skip },
  async (context) => {
    const { voice, exchanges } = await showFor(context, 'auto');
    const request: ModelRequest = {
      messages: [{ role: 'user', content: 'Describe a river in three sentences.' }],
      situation: { kind: 'probe' },
      sampling: { max_tokens: 400, temperature: 0.7, seed: 1 },
      signal: context.signal,
    };
    const turn = voice.speak(request);
    await until('the first words', () => exchanges[0]?.reply);
    await crashAndRestart?.();
    const { value, model } = await turn;
    assert.equal(exchanges[0].end, undefined, 'the reply was over before the server was killed');
    if (model === ollama.model)
      assert.ok(exchanges.some(({ reply, end }) => end && reply.trim() === value));
    await until(
      'the model to return',
      async () => (await voice.speak(request)).model === ollama.model,
    );
    context.diagnostic(`The interrupted turn was spoken by ${model}.`);
  },
);

test('the model changes all four layers by itself, and the language stays sound', async (context) => {
  const show = await showFor(context);
  const print = (event: EngineEvent) => linesOf(event).forEach((line) => console.error(line));
  const { generations, errors } = await show.evolve(GENERATIONS, { onEvent: print });

  const typed = show.exchanges.filter(({ body }) => body.format).length;
  const applied = generations.flatMap(({ changes }) => changes.filter((change) => change.applied));
  const counts = LAYERS.map((layer) => applied.filter((change) => change.layer === layer).length);
  const { version } = await (await fetch(`${ollama.url}/api/version`)).json();
  context.diagnostic(`Ollama ${version}, ${ollama.model}`);
  context.diagnostic(`Typed replies accepted: ${show.answers.typed} of ${typed}`);
  context.diagnostic(`Turns accepted: ${show.answers.turns} of ${show.exchanges.length - typed}`);
  context.diagnostic(`Answers from the built-in agents: ${show.answers.fallbacks}`);
  context.diagnostic(`Changes: ${LAYERS.map((layer, at) => `${layer} ${counts[at]}`).join(', ')}`);

  assert.deepEqual(errors, []);
  assert.deepEqual(
    generations.flatMap(({ language }) => faultsOf(language)),
    [],
  );
  assert.equal(show.answers.fallbacks, 0, 'the built-in agents had to speak');
  assert.ok(show.answers.typed >= 0.8 * typed, 'fewer than 80% of typed replies were valid');
  assert.ok(!counts.includes(0), 'a layer never changed');
});
