import { expect, test } from 'vitest';
import { LAYERS } from '../../../shared/language/layers.ts';
import { spell } from '../../../shared/language/sounds/spelling.ts';
import { specify } from '../../../shared/language/specification.ts';
import { readTyped } from '../../models/replies/typed.ts';
import { builtInVoice, perform, scriptedVoice } from '../engine.fixture.ts';
import { minutesSchema } from '../replies.ts';

/** The scribe gives these replies for one layer, and adopts nothing in the others. */
async function minuted(layer, ...replies) {
  const voice = scriptedVoice(({ situation }) => {
    if (situation.kind !== 'minutes') return undefined;
    return situation.debate.layer === layer ? replies.shift() : { adopt: 'none' };
  });
  const { generations, requests, errors } = await perform({ voice });
  expect(errors).toEqual([]);
  const [{ language, changes, redrawings }] = generations;
  return {
    language,
    redrawings,
    changes: changes.filter((change) => change.layer === layer),
    asked: requests.filter(
      ({ seat, situation }) => seat === 'scribe' && situation.debate.layer === layer,
    ),
    spelling: (id) => spell(language.words.find((word) => word.id === id).form),
  };
}

const entry = (word, definition, more) => ({
  word,
  definition,
  remove: false,
  class: 'entity',
  ...more,
});

test('a letter adopts that option of the agenda', async () => {
  const { changes, asked } = await minuted('phonetics', { adopt: 'B' });
  const { summary } = asked[0].situation.debate.agenda.options[1].preview;
  expect(changes).toMatchObject([{ summary, applied: true }]);
});

test('a law of the agents’ own reaches the words, and their note ends the specification', async () => {
  const note = 'We want more hiss.';
  const run = await minuted('phonetics', { adopt: 'none', laws: ['`k / ch / _ i`'], note });
  expect(run.spelling('kili')).toBe('chili');
  expect(specify(run.language, 'phonetics').endsWith(note)).toBe(true);
});

test('a refused change goes back with the reason, and a good amendment takes its place', async () => {
  const run = await minuted('phonetics', { laws: ['V / a'] }, { laws: ['k / ch / _ i'] });
  expect(run.asked[1].messages[1].content).toMatch(/refused:\n- .+: .+/);
  expect(run.changes).toMatchObject([{ applied: true }]);
});

test.each([
  ['again', { laws: ['V / a'] }],
  ['in another form', { laws: ['V / e'] }],
  ['with no amendment', { adopt: 'none' }],
  ['with no valid reply', null],
])(
  'a change refused %s is recorded once as rejected, and not sent back twice',
  async (_, second) => {
    const run = await minuted('phonetics', { laws: ['V / a'] }, second);
    expect(run.asked).toHaveLength(2);
    expect(run.changes).toMatchObject([{ applied: false, reason: expect.any(String) }]);
    expect(run.spelling('kili')).toBe('kili');
  },
);

test.each([{ adopt: 'none' }, null])(
  'after the reply %j the wall is told that nothing passed',
  async (reply) => {
    const { changes, asked } = await minuted('grammar', reply);
    expect(asked).toHaveLength(1);
    expect(changes).toMatchObject([{ applied: false, effects: [] }]);
  },
);

test('the law that the prompt gives as an example is not enacted by being copied', async () => {
  const voice = scriptedVoice(({ situation, messages }) => {
    if (situation.kind !== 'minutes' || situation.debate.layer !== 'phonetics') return undefined;
    return { adopt: 'B', laws: [/A is written "(.+)"/.exec(messages[1].content)[1]] };
  });
  const [{ changes }] = (await perform({ voice })).generations;
  expect(changes.filter(({ layer }) => layer === 'phonetics')).toMatchObject([{ applied: true }]);
});

test('a scribe who declines whenever it can still moves every layer within six generations', async () => {
  const request = async (request, schema) => {
    if (request.situation.kind !== 'minutes') return null;
    const value = schema.safeParse({ adopt: 'none' }).data ?? schema.parse({ adopt: 'A' });
    return { value, model: 'stubborn' };
  };
  const { generations } = await perform({ voice: { ...builtInVoice, request }, generations: 6 });
  const applied = generations.map(({ changes }) => changes.filter((change) => change.applied));
  expect(applied[0]).toEqual([]);
  expect(new Set(applied.flat().map(({ layer }) => layer))).toEqual(new Set(LAYERS));
});

test('the scribe is told where a law cannot be read, and visitors only that it cannot', async () => {
  const { asked, changes } = await minuted('phonetics', { laws: ['more hiss'] }, null);
  expect(asked[1].messages[1].content).toMatch(/Line 1, column \d+/);
  expect(changes).toMatchObject([{ applied: false, reason: 'The law cannot be read.' }]);
});

test('no more than three entries of the agents’ own are taken', async () => {
  const entries = ['river', 'lantern', 'thunder', 'bridge', 'harvest'].map((meaning, at) =>
    entry(`${'ptkmn'[at]}elomu`, meaning),
  );
  const { language } = await minuted('dictionary', { entries });
  expect(language.words.slice(120).map(({ form }) => spell(form))).toEqual([
    'pelomu',
    'telomu',
    'kelomu',
  ]);
});

test('an entry with parts and no word becomes their compound', async () => {
  const entries = [entry('', 'river', { parts: ['`telo`', 'nasin'] })];
  const { language } = await minuted('dictionary', { entries });
  expect(language.words.at(-1).parts).toEqual(['telo', 'nasin']);
});

test('the words that the scribe names are redrawn first', async () => {
  const { redrawings } = await minuted('logography', { redraw: ['nonesuch', '`Waso`'] });
  expect(redrawings[0].wordId).toBe('waso');
});

test('a bare list of entries is a decision, and an object about something else is not', () => {
  const read = (reply) =>
    readTyped(JSON.stringify(reply), minutesSchema('dictionary', 3, false), String);
  const entries = [{ word: 'pelomu', definition: 'river', remove: false }];
  expect(read(entries)).toMatchObject({ entries });
  expect(() => read({ weather: 'fine', note: 'Hello.' })).toThrow('adopt');
  expect(() => read({ adopt: 'D', note: '' })).toThrow('adopt');
});
