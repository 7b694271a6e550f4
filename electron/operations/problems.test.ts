import { expect, test, vi } from 'vitest';
import { manualClock } from '../support/testing.fixture.ts';
import { createProblems } from './problems.ts';
import { servicesWith } from './services.fixture.ts';

const problem = (key: string, message = 'It broke.') => ({ key, message, remedy: 'Mend it.' });

test('a problem is announced when it begins, is reworded and ends, and keeps its first date', async () => {
  const clock = manualClock();
  const [problems, heard, since] = [createProblems(clock), vi.fn(), clock.now()];
  problems.onChange(heard);
  problems.clear('a');
  problems.raise(problem('a'));
  await clock.advance(5);
  problems.raise(problem('a'));
  problems.raise(problem('a', 'It broke badly.'));
  problems.clear('a');
  problems.clear('a');
  expect(heard).toHaveBeenCalledTimes(3);
  expect(problems.list()).toEqual([
    { ...problem('a', 'It broke badly.'), since, endedAt: since + 5 },
  ]);
});

test('an old open problem stays first however many come and go', () => {
  const problems = createProblems(manualClock());
  problems.raise(problem('lasting'));
  for (let count = 0; count < 1000; count++) {
    problems.raise(problem(`passing ${count}`));
    problems.clear(`passing ${count}`);
  }
  expect(problems.list()).toHaveLength(21);
  expect(problems.list().slice(0, 2)).toMatchObject([{ key: 'lasting' }, { key: 'passing 999' }]);
});

test('a key in a problem never reaches the list that windows show', async () => {
  const { settings, problems } = await servicesWith('');
  await settings.setKey('openai', 'correct-horse');
  problems.raise(problem('a', 'correct-horse was refused.'));
  expect(problems.list()[0]?.message).toBe('[hidden] was refused.');
});
