import { expect, test } from 'vitest';
import { createRandom } from '../random.ts';
import { after } from './grammar/history.fixture.ts';
import type { Language } from './language.ts';
import { setPuzzle, solvePuzzle } from './puzzle.ts';
import { translate } from './translation/translate.ts';

const tokiPona = after();
const puzzlesOf = (language: Language) =>
  Array.from({ length: 80 }, (_, seed) => setPuzzle(language, createRandom(`${seed}`)));
const puzzles = puzzlesOf(tokiPona);

test('the answer is what the sentence means, and the other three are different', () => {
  for (const { text, choices, answer } of puzzles) {
    expect(new Set(choices).size).toBe(4);
    expect(translate(tokiPona, text, { reverse: true }).text).toBe(choices[answer]);
  }
});

test('the entries cover every word of the sentence', () => {
  for (const { text, wordIds } of puzzles) {
    expect(new Set(text.slice(0, -1).split(' '))).toEqual(new Set(wordIds));
  }
});

test('neither its place nor its length gives the answer away', () => {
  const share = (guess: (choices: string[]) => number) =>
    puzzles.filter(({ choices, answer }) => guess(choices) === answer).length / puzzles.length;
  const longest = (choices: string[]) =>
    choices.indexOf(choices.reduce((a, b) => (b.length > a.length ? b : a)));
  for (const place of [0, 1, 2, 3]) expect(share(() => place)).toBeLessThan(0.4);
  expect(share(longest)).toBeLessThan(0.4);
});

test('a rule that has just changed is tested more often', () => {
  const denials = (language: Language) =>
    puzzlesOf(language).filter(({ choices }) => choices.some((each) => / not /.test(each))).length;
  expect(denials(after('affix negative after'))).toBeGreaterThan(2 * denials(tokiPona));
});

test('the built-in reader never slips over a settled grammar, and cites whole particles', () => {
  for (const { text, choices, answer } of puzzles) {
    const { chosen, reasoning } = solvePuzzle(tokiPona, text, choices, createRandom(text));
    expect(chosen).toBe(answer);
    if (text.startsWith('tenpo pini la')) expect(reasoning).toContain('`tenpo pini la` marks');
  }
});

test('it may overlook a new marker, and then says which word was strange', () => {
  const language = after('affix negative after');
  const choices = ['I do not sleep.', 'I sleep.', 'I slept.', 'I did not sleep.'];
  const attempts = Array.from({ length: 20 }, (_, seed) =>
    solvePuzzle(language, 'mi lapela.', choices, createRandom(`${seed}`)),
  );
  expect(new Set(attempts.map(({ chosen }) => chosen))).toEqual(new Set([0, 1]));
  expect(attempts.find(({ chosen }) => chosen === 1)?.reasoning).toContain('`lapela` is new to me');
});

test('it guesses, and says so, when the sentence makes no sense', () => {
  const { chosen, reasoning } = solvePuzzle(tokiPona, 'li e pi.', ['a', 'b'], createRandom(''));
  expect([0, 1]).toContain(chosen);
  expect(reasoning).toContain('I must guess');
});
