import { expect, test } from 'vitest';
import { isOpenAt, readHours } from './hours.ts';

const at = (hour: number, minute = 0) => hour * 60 + minute;

test.each(['10:00-18:30', ' 10:00 – 18:30 ', '10.00—18.30', '10-18h30', '10am to 6:30 PM'])(
  '%j opens at ten and closes at half past six',
  (text) => {
    expect(readHours(text)).toEqual([{ from: at(10), to: at(18, 30) }]);
  },
);

test.each([
  '',
  'open',
  '10:00',
  '10:00-10:00',
  '25:00-26:00',
  '10:60-18:00',
  '1-2-3',
  '13pm-2am',
  '24:00-02:00',
])('%j is refused', (text) => expect(readHours(text)).toBeNull());

test('an end that could be morning or evening is refused rather than guessed', () => {
  expect(readHours('10-6')).toBeNull();
  expect(readHours('10:00-6:00')).toBeNull();
  expect(readHours('10:00-06:00')).toEqual([{ from: at(10), to: at(30) }]);
});

test('the opening minute is open and the closing minute is closed, around a break too', () => {
  const hours = { monday: '10:00-13:00, 14:00-18:00' };
  const minutes = [at(9, 59), at(10), at(13), at(14), at(17, 59), at(18)];
  expect(minutes.map((minute) => isOpenAt(hours, 0, minute))).toEqual([
    false,
    true,
    false,
    true,
    true,
    false,
  ]);
});

test("Sunday's late night runs into a Monday that is closed", () => {
  const hours = { saturday: 'closed', sunday: '18:00-02:00', monday: 'Closed' };
  expect(isOpenAt(hours, 6, at(1))).toBe(false);
  expect(isOpenAt(hours, 0, at(1, 59))).toBe(true);
  expect(isOpenAt(hours, 0, at(2))).toBe(false);
});

test('a day that is left out is open all day, and not a minute longer', () => {
  expect(isOpenAt({ tuesday: 'closed' }, 0, at(23, 59))).toBe(true);
  expect(isOpenAt({ tuesday: 'closed' }, 1, 0)).toBe(false);
});
