import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { languageFromWords } from '../../../shared/language/start.ts';
import { freshRoots } from '../../../shared/language/words/roots.ts';
import { SEATS } from '../../../shared/protocol/cast.ts';
import { createRandom } from '../../../shared/random.ts';
import { packageFolder } from '../../support/paths.ts';
import { scratchFolder } from '../../support/testing.fixture.ts';
import { perform, scriptedVoice } from '../engine.fixture.ts';
import { firstGeneration } from '../first-generation.ts';

const STANDARD = join(packageFolder, 'assets/prompts');
const promptOf = ({ messages }) => messages.map(({ content }) => content).join('\n');

/** The share of all characters that repeat the start of the request just before. */
function cachedShare(requests) {
  const prompts = requests.map(promptOf);
  const repeated = prompts.map((prompt, at) => {
    let length = 0;
    while (length < prompt.length && prompt[length] === prompts[at - 1]?.[length]) length++;
    return length;
  });
  return repeated.reduce((a, b) => a + b) / prompts.join('').length;
}

function longWinded() {
  let count = 0;
  const ramble = () => `${++count}. ${'And another thing, which I meant to say. '.repeat(200)}`;
  return scriptedVoice(({ situation: { kind } }) => {
    const entries = [1, 2, 3].map(() => ({ word: ramble(), definition: ramble() }));
    return {
      turn: ramble(),
      minutes: { adopt: 'none', laws: [ramble()], entries, note: ramble() },
      drawing: { note: ramble(), drawing: 'sketch', finished: false },
      critique: { critique: ramble(), verdict: 'revise' },
    }[kind];
  });
}

function overriding(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

describe('size', () => {
  const roots = freshRoots(600, createRandom('large'), () => false);
  const from = firstGeneration(languageFromWords('Large', roots), 0);
  const settings = {
    conversation: { exchanges: 20, glyphs: 2, drafts: 6 },
    agents: Object.fromEntries(SEATS.map((seat) => [seat, { temperament: 'very '.repeat(60) }])),
  };

  test('with 600 words and long-winded agents, prompts are small, whole and mostly cached', async () => {
    const { requests, errors } = await perform({ from, settings, voice: longWinded() });
    expect(errors).toEqual([]);
    expect(from.language.words).toHaveLength(600);
    // The models' side adds under 2,000 characters, which pool.test.ts checks.
    expect(Math.max(...requests.map((each) => promptOf(each).length))).toBeLessThanOrEqual(10_000);
    for (const { messages } of requests)
      expect(messages[1].content).toMatch(/(brackets|generation|or none|\))\.$/);
    expect(cachedShare(requests)).toBeGreaterThan(0.5);
  });

  test('overrides of any length are cut to fit, and reported', async () => {
    const files = readdirSync(STANDARD).map((name) => [name, `${name} goes on. `.repeat(3000)]);
    const promptFolder = overriding(Object.fromEntries(files));
    const { requests, problems } = await perform({
      from,
      settings,
      promptFolder,
      voice: longWinded(),
    });
    expect(Math.max(...requests.map((each) => promptOf(each).length))).toBeLessThanOrEqual(10_000);
    expect(promptOf(requests[0])).toContain('turn.txt goes on.');
    expect(problems.get('prompt:turn').message).toContain('its end is left out');
  });
});

describe('the cache', () => {
  test('both agents and the scribe of a layer share one system message', async () => {
    const { requests } = await perform();
    const grammar = requests.filter(({ situation }) => situation.debate?.layer === 'grammar');
    expect(new Set(grammar.map(({ seat }) => seat)).size).toBe(3);
    expect(new Set(grammar.map(({ messages }) => messages[0].content)).size).toBe(1);
  });

  test.each([
    [4, 0.6],
    [2, 0.5],
  ])(
    'with %i exchanges, over %f of each generation repeats the request before',
    async (exchanges, least) => {
      const { requests } = await perform({
        generations: 4,
        settings: { conversation: { exchanges } },
      });
      for (const generation of [1, 2, 3, 4]) {
        const own = requests.filter(
          ({ situation }) => situation.scene.language.generation === generation,
        );
        expect(cachedShare(own)).toBeGreaterThan(least);
      }
    },
  );
});

describe('an override', () => {
  test('replaces the standard prompt, and its values are never read as a template', async () => {
    const promptFolder = overriding({ 'turn.txt': 'Speak in verse, {{name}}.' });
    const settings = { agents: { phonetics_reformer: { name: '<{{other}}>' } } };
    const { requests, problems } = await perform({ promptFolder, settings });
    expect(requests[0].messages[1].content).toBe('Speak in verse, <{{other}}>.');
    expect(problems.size).toBe(0);
  });

  test('may be a copy of any standard prompt', async () => {
    const files = readdirSync(STANDARD).map((name) => [name, readFileSync(join(STANDARD, name))]);
    const { problems } = await perform({ promptFolder: overriding(Object.fromEntries(files)) });
    expect([...problems.values()]).toEqual([]);
  });

  test.each([
    ['{{#first}} never closed', 'Unclosed section'],
    ['Hello, {{nmae}}.', '{{nmae}} is not one of name'],
    ['{{#first}}'.repeat(20) + '{{/first}}'.repeat(20), 'nested'],
    ['x'.repeat(200_000), 'too large'],
    [' \n', 'empty'],
  ])('that is broken (%#) is reported, and the standard prompt is used', async (text, cause) => {
    const { requests, problems } = await perform({
      promptFolder: overriding({ 'turn.txt': text }),
    });
    expect(requests[0].messages[1].content).toContain('You are Lirra');
    expect(problems.get('prompt:turn').message).toContain(cause);
  });

  test('is found in any case, and a file with another name is reported', async () => {
    const promptFolder = overriding({ 'Turn.TXT': 'Sing.', 'critic.rtf': '', '.DS_Store': '' });
    const { requests, problems } = await perform({ promptFolder });
    expect(requests[0].messages[1].content).toBe('Sing.');
    expect([...problems.values()]).toMatchObject([
      { message: expect.stringContaining('critic.rtf is not being used') },
    ]);
  });

  test('is read again each generation, so mending it clears the problem', async () => {
    const promptFolder = join(scratchFolder(), 'prompts');
    mkdirSync(promptFolder);
    writeFileSync(join(promptFolder, 'reader.txt'), '{{');
    const onEvent = ({ type }) => {
      if (type === 'generation-finished') writeFileSync(join(promptFolder, 'reader.txt'), 'Guess.');
    };
    const { requests, problems } = await perform({ promptFolder, onEvent, generations: 2 });
    expect(requests.at(-1).messages[1].content).toBe('Guess.');
    expect(problems.size).toBe(0);
  });
});
