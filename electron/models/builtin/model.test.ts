import { describe, expect, test } from 'vitest';
import type { Generation } from '../../../shared/language/generation.ts';
import { LAYERS } from '../../../shared/language/layers.ts';
import { perform, scriptedVoice, turnsOf } from '../../engine/engine.fixture.ts';
import { objectionsTo } from './debate/concerns.ts';
import { follow } from './debate/floor.ts';
import { VOICES } from './debate/voices.ts';
import type { Phrasings } from './pen.ts';
import { citationsIn, makesPoint, sentencesOf, wordCount } from './prose.ts';

const show = await perform({ seed: 'gallery', generations: 12 });
const turns = show.generations.flatMap(turnsOf);

/** Each finished conversation, with how it went and what came of it. */
const debates = show.requests.flatMap(({ situation }) => {
  if (situation.kind !== 'minutes' || situation.amending) return [];
  const { scene, debate } = situation;
  const changes = show.generations
    .find(({ language }) => language.generation === scene.language.generation)
    ?.changes.filter(({ layer }) => layer === debate.layer)
    // The draughtsman's work is recorded under the same layer, after the debate's.
    .slice(0, debate.layer === 'logography' ? 1 : undefined);
  return [{ scene, debate, ...follow(scene, debate), changes: changes ?? [] }];
});

function isFrom(pack: Phrasings, text: string): boolean {
  return pack.some((phrasing) =>
    phrasing.split(/\{\w+\}|«.*»/).every((part) => text.toLowerCase().includes(part.toLowerCase())),
  );
}

function repeatsIn(generation: Generation): string[] {
  const sentences = turnsOf(generation).flatMap(({ text }) => sentencesOf(text));
  return sentences.filter((sentence, at) => sentences.indexOf(sentence) < at);
}

test('a show runs without a fault, and every layer is argued in every generation', () => {
  expect(show.errors).toEqual([]);
  expect(debates).toHaveLength(12 * LAYERS.length);
});

test('every turn is whole sentences, with no slot or mark of a phrasing left in it', () => {
  for (const { text } of turns) {
    expect(text).toMatch(/^[^\s,].*[.?!]$/);
    expect(text).not.toMatch(
      /[{}«»‹›]|undefined|``|“”| {2}| [,.]|[.,]\.|\b(\w+) \1\b(?![^`]*`[ ,.:;?])/,
    );
    expect(text.split('`').length % 2).toBe(1);
  }
});

test('turns are short enough for a wall', () => {
  const lengths = turns.filter(({ role }) => role !== 'reader').map(({ text }) => wordCount(text));
  expect(Math.max(...lengths)).toBeLessThanOrEqual(60);
  expect(lengths.reduce((sum, length) => sum + length) / lengths.length).toBeLessThan(32);
});

test('no sentence is said twice in a generation', () => {
  expect(show.generations.flatMap(repeatsIn)).toEqual([]);
});

test('every generation cites the language, and speaks a sentence of it', () => {
  for (const { transcripts } of show.generations) {
    const text = Object.values(transcripts)
      .flat()
      .map((turn) => turn.text)
      .join(' ');
    expect(citationsIn(text).length).toBeGreaterThan(8);
    expect(text).toMatch(/`\S+ [^`]+` \(“/);
  }
});

describe('what is decided is what was argued', () => {
  test('a keeper’s refusal is the end of a proposal, and consent carries it', () => {
    for (const { debate, moves, changes } of debates) {
      const { keeper } = VOICES[debate.layer];
      const last = debate.turns.at(-1)?.text ?? '';
      const summary = debate.agenda.options[moves.at(-1)?.option ?? 0]?.preview.summary;
      const passed = changes.some((change) => change.applied && change.summary === summary);
      if (isFrom(keeper.hold, last)) expect(passed, last).toBe(false);
      else if (summary) expect(passed, last).toBe(true);
    }
  });

  test('nothing passes that was not put into words', () => {
    for (const { debate, changes } of debates) {
      const transcript = debate.turns.map(({ text }) => text).join(' ');
      for (const { summary } of changes.filter(({ applied }) => applied)) {
        const point = debate.layer === 'dictionary' ? /^[^\s,]+/.exec(summary)?.[0] : summary;
        expect(makesPoint(transcript, point ?? summary), `${summary}: ${transcript}`).toBe(true);
      }
    }
  });
});

test('the keeper sometimes wins, and more often does not', () => {
  const won = debates.filter(({ moves }) =>
    moves.some(({ act }) => ['hold', 'switch', 'prefer'].includes(act)),
  );
  expect(won.length).toBeGreaterThan(debates.length / 10);
  expect(won.length).toBeLessThan(debates.length / 2);
});

test('nearly every objection that the layers word is of a kind with an answer of its own', () => {
  const objections = debates.flatMap(({ scene, debate }) =>
    debate.agenda.options.flatMap((option) => objectionsTo(scene.language, option)),
  );
  const strange = objections
    .filter(({ concern }) => concern === 'other')
    .map(({ clause }) => clause);
  expect(strange.length, strange.join('\n')).toBeLessThan(objections.length / 10);
});

test('the same seed gives the same words, and another seed gives others', async () => {
  const opening = async (seed: string): Promise<string[]> =>
    (await perform({ seed })).generations.flatMap(turnsOf).map(({ text }) => text);
  const again = await opening('gallery');
  expect(again).toEqual(turns.slice(0, again.length).map(({ text }) => text));
  expect(await opening('another')).not.toEqual(again);
});

test.each([2, 3, 20])(
  'a conversation of %i turns neither runs dry nor repeats itself',
  async (exchanges) => {
    const { generations, errors } = await perform({
      generations: 2,
      settings: { conversation: { exchanges } },
    });
    expect(errors).toEqual([]);
    expect(generations.flatMap(repeatsIn)).toEqual([]);
    expect(generations.flatMap(turnsOf).filter(({ text }) => !/[.?!]$/.test(text))).toEqual([]);
  },
);

describe('beside a language model', () => {
  async function against(keeper: string): Promise<Generation | undefined> {
    const voice = scriptedVoice(({ situation }) =>
      situation.kind === 'turn' && situation.debate.turns.length % 2 === 1 ? keeper : undefined,
    );
    return (await perform({ voice })).generations[0];
  }

  test('the reformer takes up the word that it cited', async () => {
    const generation = await against('I worry about `soweli`.');
    expect(generation?.transcripts.phonetics[2]?.text).toContain('`soweli`');
  });

  test.each([
    ['It is pretty, I agree, but I cannot accept it.', false],
    ['I had doubts, but I have no objection now.', true],
  ])('the scribe understands “%s”', async (reply, applied) => {
    const changes = (await against(reply))?.changes.filter(({ layer }) => layer === 'grammar');
    expect(changes).toMatchObject([{ applied }]);
  });
});
