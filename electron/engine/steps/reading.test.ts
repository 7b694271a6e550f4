import { expect, test } from 'vitest';
import { spell } from '../../../shared/language/sounds/spelling.ts';
import { perform, scriptedVoice } from '../engine.fixture.ts';

const reader = (reply) =>
  scriptedVoice(({ situation }) => (situation.kind === 'reading' ? reply : undefined));

test('the reader gets the sentence and its entries, and nothing that marks out the answer', async () => {
  const { generations, requests } = await perform({ generations: 6 });
  const prompts = requests.filter(({ seat }) => seat === 'reader');
  for (const [at, { reading, language }] of generations.entries()) {
    const prompt = prompts[at].messages.map(({ content }) => content).join('\n');
    for (const sentence of [reading.text, ...reading.choices])
      expect(prompt.split(sentence)).toHaveLength(2);
    for (const word of language.words.filter(({ id }) => reading.wordIds.includes(id)))
      expect(prompt).toContain(`\`${spell(word.form)}\` (${word.class})`);
    expect(prompt).not.toContain(reading.gloss);
    expect(reading.choices).toHaveLength(4);
  }
});

test('the score counts the right answers since the run began', async () => {
  const voice = reader({ reasoning: 'A guess.', choice: 'B' });
  const { generations } = await perform({ voice, generations: 8 });
  const right = generations.filter(({ reading }) => reading.answer === 1).length;
  expect(right).toBeGreaterThan(0);
  expect(right).toBeLessThan(8);
  expect(generations.at(-1).score).toEqual({ right, asked: 8 });
  const reasons = generations.flatMap(({ topics }) =>
    Object.values(topics).map(({ reason }) => reason),
  );
  expect(reasons.join(' ')).toContain('misread');
});

test('a reader with no valid reply is not scored', async () => {
  const [generation] = (await perform({ voice: reader(null) })).generations;
  expect(generation.reading).toBeUndefined();
  expect(generation.score).toEqual({ right: 0, asked: 0 });
});
