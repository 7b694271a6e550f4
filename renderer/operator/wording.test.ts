import { expect, test } from 'vitest';
import { inPlainWords, nextInTheHours } from './wording.ts';

const MONDAY_NOON = new Date(2027, 0, 4, 12);

test('the attendant is told when the show next opens or closes', () => {
  const said = (monday: string, isOpen: boolean) => nextInTheHours({ monday }, isOpen, MONDAY_NOON);
  expect(said('10:00-18:00', true)).toBe('It closes today at 18:00.');
  expect(said('08:00-09:30', false)).toBe('It opens on Tuesday at 00:00.');
  expect(said('all day', true)).toBe('It is open day and night.');
});

test('a refused setting is named by its label', () => {
  expect(inPlainWords('conversation.exchanges must be at most 20.')).toBe(
    '“Exchanges” must be at most 20.',
  );
});
