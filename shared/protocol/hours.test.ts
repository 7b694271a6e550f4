import { expect, test } from 'vitest';
import { isOpenAt, nextChange, readHours } from './hours.ts';

const at = (hour: number, minute = 0) => hour * 60 + minute;
const on = (weekday: number, minute: number) => ({ weekday, minute });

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

test('a time that could be morning or evening is refused rather than guessed', () => {
  for (const text of ['10-6', '10:00-6:00', '1-5', '1-5pm', '6:30-10pm'])
    expect(readHours(text), text).toBeNull();
  expect(readHours('9-5pm')).toEqual([{ from: at(9), to: at(17) }]);
  expect(readHours('10:00-06:00')).toEqual([{ from: at(10), to: at(30) }]);
});

test('the opening minute is open and the closing minute is closed, around a break too', () => {
  const hours = { monday: '10:00-13:00, 14:00-18:00' };
  const minutes = [at(9, 59), at(10), at(13), at(14), at(17, 59), at(18)];
  expect(minutes.map((minute) => isOpenAt(hours, on(0, minute)))).toEqual([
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
  expect(isOpenAt(hours, on(6, at(1)))).toBe(false);
  expect(isOpenAt(hours, on(0, at(1, 59)))).toBe(true);
  expect(isOpenAt(hours, on(0, at(2)))).toBe(false);
});

test('a day that is left out is open all day, and not a minute longer', () => {
  expect(isOpenAt({ tuesday: 'closed' }, on(0, at(23, 59)))).toBe(true);
  expect(isOpenAt({ tuesday: 'closed' }, on(1, 0))).toBe(false);
});

test('the next change passes over midnights and closed days, and round the end of the week', () => {
  const hours = { monday: 'closed', tuesday: '10:00-18:00', sunday: '00:00-02:00' };
  expect(nextChange(hours, on(6, at(3)))).toEqual(on(1, at(10)));
  expect(nextChange(hours, on(1, at(10)))).toEqual(on(1, at(18)));
  expect(nextChange(hours, on(2, at(12)))).toEqual(on(6, at(2)));
  expect(nextChange({}, on(2, 0))).toBeNull();
});
