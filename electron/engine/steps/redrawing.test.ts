import { expect, test } from 'vitest';
import { perform, scriptedVoice } from '../engine.fixture.ts';

const flag = (x) => `<path d="M${x} 90 L${x} 10 L85 25 L${x} 45"/><circle cx="70" cy="75" r="12"/>`;
const drawn = (svg, finished = true) => ({ note: 'A flag.', drawing: 'own', svg, finished });

async function redrawn(drawings, verdicts, drafts = 3) {
  const voice = scriptedVoice(({ situation: { kind } }) => {
    if (kind === 'minutes') return { adopt: 'none' };
    if (kind === 'critique') return { critique: 'I see.', verdict: verdicts.shift() };
    return kind === 'drawing' ? drawings.shift() : undefined;
  });
  const run = await perform({ voice, settings: { conversation: { glyphs: 1, drafts } } });
  expect(run.errors).toEqual([]);
  const [{ redrawings, language, transcripts }] = run.generations;
  const { glyph } = language.words.find(({ id }) => id === redrawings[0].wordId);
  return { ...redrawings[0], glyph, transcripts, requests: run.requests };
}

test('drafts go on until both agents stop, and all are kept', async () => {
  const drawings = [drawn(flag(15), false), drawn(flag(25)), drawn(flag(35))];
  const { drafts, glyph, transcripts } = await redrawn(drawings, ['accept', 'revise', 'accept'], 6);
  expect(drafts.map(({ critique }) => critique.text)).toEqual(['I see.', 'I see.', 'I see.']);
  expect(glyph).toEqual(drafts[2].glyph);
  expect(transcripts.logography).toHaveLength(4);
});

test('at the cap, the last drawing that the critic did not reject is kept', async () => {
  const { drafts, glyph } = await redrawn(
    [drawn(flag(15)), drawn(flag(35))],
    ['revise', 'reject'],
    2,
  );
  expect(drafts).toHaveLength(2);
  expect(glyph).toEqual(drafts[0].glyph);
});

test('an unusable drawing goes back with the reason, never to the critic, and harms nothing', async () => {
  const junk = drawn('<script>alert(1)</script>');
  const { drafts, glyph, original, requests } = await redrawn([junk, junk], [], 2);
  const [, second] = requests.filter(({ seat }) => seat === 'draughtsman');
  expect(second.messages[1].content).toContain(drafts[0].refusal);
  expect(requests.map(({ seat }) => seat)).not.toContain('critic');
  expect(JSON.stringify(drafts)).not.toContain('<script');
  expect(glyph).toEqual(original);
});

test('a draughtsman with no valid reply leaves the glyph as it was', async () => {
  const { drafts, glyph, original } = await redrawn([null], []);
  expect(drafts).toEqual([]);
  expect(glyph).toEqual(original);
});
