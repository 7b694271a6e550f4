import { describe, expect, test } from 'vitest';
import { generationSchema } from '../../shared/language/generation.ts';
import { LAYERS } from '../../shared/language/layers.ts';
import { perform, rehearse, scriptedVoice, turnsOf } from './engine.fixture.ts';

const timeless = (generation) =>
  JSON.parse(JSON.stringify({ ...generation, finishedAt: 0, timings: [] }));
const ticks = async (count) => {
  while (count-- > 0) await new Promise((resolve) => setImmediate(resolve));
};

/** A model that keeps its second turn waiting, and pays no heed to being cancelled. */
function stallingVoice() {
  const stall = { signal: undefined, reply: undefined };
  let calls = 0;
  const voice = scriptedVoice(({ signal }) =>
    ++calls === 2 ? new Promise((reply) => Object.assign(stall, { signal, reply })) : undefined,
  );
  return { voice, stall, stalled: () => expect.poll(() => stall.signal).toBeDefined() };
}

describe('a generation', () => {
  test('runs its named, timed steps in order, and is a valid record', async () => {
    const { events, generations, errors } = await perform();
    const [generation] = generations;
    const headings = events
      .filter(({ type }) => !['turn', 'decision', 'draft'].includes(type))
      .map((event) => event.layer ?? event.type);
    expect(errors).toEqual([]);
    expect(headings).toEqual([
      'generation-began',
      ...LAYERS,
      ...['redrawing-began', 'redrawing-began', 'reading', 'generation-finished'],
    ]);
    expect(generation.timings.map(({ step }) => step)).toEqual([...LAYERS, 'redrawing', 'reading']);
    expect(generationSchema.parse(generation).language.generation).toBe(1);
    expect(turnsOf(generation).map(({ id }) => id)).toEqual(
      turnsOf(generation).map((_, at) => `1.${at + 1}`),
    );
  });

  test('has as many exchanges as the settings say, whatever else is requested', async () => {
    const settings = {
      conversation: { exchanges: 3 },
      agents: { grammar_keeper: { name: 'Ada' } },
    };
    const [{ transcripts }] = (await perform({ settings })).generations;
    for (const layer of LAYERS)
      expect(transcripts[layer].map(({ role }) => role)).toEqual([
        'reformer',
        'keeper',
        'reformer',
      ]);
    expect(transcripts.grammar[1].speaker).toBe('Ada');
  });

  test('counts the words that the agents speak', async () => {
    const voice = scriptedVoice(({ situation }) =>
      situation.kind === 'turn' && situation.debate.layer === 'phonetics'
        ? 'Say `unpa`.'
        : undefined,
    );
    const [{ language }] = (await perform({ voice })).generations;
    expect(language.usage.unpa).toEqual({ count: 4, last: 1 });
  });

  test('goes on past a step that throws, which is reported until it works again', async () => {
    const voice = scriptedVoice(({ situation }) => {
      if (situation.debate?.layer === 'grammar' && situation.scene.language.generation === 1)
        throw new Error('out of ink');
    });
    const first = await perform({ voice });
    expect(first.generations[0].transcripts.dictionary).toHaveLength(4);
    expect(first.errors).toEqual([expect.stringContaining('out of ink')]);
    expect([...first.problems.keys()]).toEqual(['step:grammar']);
    expect((await perform({ voice, generations: 2 })).problems.size).toBe(0);
  });
});

describe('a seed', () => {
  test('gives the same run whether unbroken or resumed from JSON, and another seed does not', async () => {
    const unbroken = (await perform({ seed: 'one', generations: 8 })).generations;
    const begun = (await perform({ seed: 'one', generations: 4 })).generations;
    const from = generationSchema.parse(JSON.parse(JSON.stringify(begun.at(-1))));
    const resumed = (await perform({ seed: 'one', generations: 4, from })).generations;
    expect([...begun, ...resumed].map(timeless)).toEqual(unbroken.map(timeless));
    const other = (await perform({ seed: 'two', generations: 4 })).generations;
    expect(other.at(-1).language.words).not.toEqual(from.language.words);
  });
});

describe('the controls', () => {
  test('stop cancels the request in flight, and its late reply changes nothing', async () => {
    const { voice, stall, stalled } = stallingVoice();
    const { engine, events, requests, errors } = rehearse({ voice, generations: undefined });
    await stalled();
    await engine.stop();
    expect(stall.signal.aborted).toBe(true);
    stall.reply('Too late.');
    await ticks(20);
    await expect(engine.done).resolves.toBeUndefined();
    expect(events.map(({ type }) => type)).toEqual(['generation-began', 'topic', 'turn']);
    expect(requests).toHaveLength(2);
    expect(errors).toEqual([]);
  });

  test('stop does not wait for a wall that is far behind', async () => {
    const onEvent = ({ type }) => (type === 'turn' ? new Promise(() => {}) : undefined);
    const { engine, events, requests } = rehearse({ onEvent });
    await expect.poll(() => events.length).toBe(3);
    await ticks(20);
    expect(requests).toHaveLength(1);
    await engine.stop();
  });

  test('skip ends only the current step, and keeps what had been said', async () => {
    const { voice, stall, stalled } = stallingVoice();
    const { engine, generations, problems } = rehearse({ voice });
    await stalled();
    engine.skip();
    stall.reply('Too late.');
    await engine.done;
    const [{ transcripts, changes }] = generations;
    expect(LAYERS.map((layer) => transcripts[layer].length)).toEqual([1, 4, 4, 4]);
    expect(changes.map(({ layer }) => layer)).not.toContain('phonetics');
    expect(problems.size).toBe(0);
  });

  test('a pause cancels the request, calls no model, and leaves no mark on the generation', async () => {
    const { voice, stall, stalled } = stallingVoice();
    const { engine, requests, generations } = rehearse({ voice });
    await stalled();
    engine.pause();
    expect(stall.signal.aborted).toBe(true);
    stall.reply('Too late.');
    await ticks(50);
    expect(requests).toHaveLength(2);
    engine.resume();
    await engine.done;
    expect(requests[2].messages).toEqual(requests[1].messages);
    expect(generations.map(timeless)).toEqual((await perform()).generations.map(timeless));
  });

  test('an engine paused from the start does nothing, and can be stopped', async () => {
    const { engine, events } = rehearse();
    engine.pause();
    await ticks(200);
    await engine.stop();
    expect(events).toEqual([]);
  });
});
