import { expect, test } from 'vitest';
import { perform, scriptedVoice } from './engine.fixture.ts';

const tagging = (tag) =>
  scriptedVoice(({ situation }) => (situation.kind === 'turn' ? `I agree. ${tag}` : undefined));
const asked = ({ requests }, seat) => requests.filter((request) => request.seat === seat);

test('an agent’s tag sets the temperature, prompt and label of its next turn, and is not shown', async () => {
  const run = await perform({ voice: tagging('[playful]'), generations: 2 });
  const requests = asked(run, 'grammar_keeper');
  expect(requests.map(({ sampling }) => sampling.temperature)).toEqual([0.5, 1.1, 1.1, 1.1]);
  expect(requests[0].messages[1].content).toContain('Your mood is austere');
  expect(requests[1].messages[1].content).toContain('Your mood is playful');
  const [, first, , second] = run.generations[0].transcripts.grammar;
  expect([first.mood, second.mood, second.text]).toEqual(['austere', 'playful', 'I agree.']);
});

test('moods and temperatures stay within the artist’s bounds', async () => {
  const moods = { allowed: ['careful', 'curious'], min_temperature: 0.2, max_temperature: 0.6 };
  const run = await perform({ voice: tagging('[playful]'), settings: { moods } });
  const turns = run.events.flatMap(({ turn }) => turn ?? []);
  expect(new Set(turns.map(({ mood }) => mood))).toEqual(new Set(moods.allowed));
  expect(new Set(run.requests.map(({ sampling }) => sampling.temperature))).toEqual(
    new Set([0.3, 0.4]),
  );
});

test('an agent’s own parameters outrank its mood and the step’s token cap', async () => {
  const own = { temperature: 1.7, top_p: 0.8, top_k: 9, seed: 4, max_tokens: 64 };
  const run = await perform({ settings: { agents: { critic: { name: 'Ada', ...own } } } });
  expect(asked(run, 'critic')[0].sampling).toEqual(own);
  expect(asked(run, 'reader')[0].sampling).toEqual({
    temperature: 0.8,
    max_tokens: expect.any(Number),
  });
});
