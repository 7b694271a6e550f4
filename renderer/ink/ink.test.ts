import { expect, test } from 'vitest';
import { between, pairStrokes } from './morph.ts';
import { forNib, NIB } from './nib.ts';

const numbers = (text) => text.match(/-?[\d.]+/g).map(Number);
const ends = (path) =>
  path
    .split('M')
    .slice(1)
    .map((stroke) => [...numbers(stroke).slice(0, 2), ...numbers(stroke).slice(-2)]);

test('the nib changes a line’s weight and not its course', () => {
  const path = 'M10 20.5L90 -3C1 2 30 40 50.5 60Z';
  const [a, b, c, d] = numbers(NIB.transform);
  const stretched = numbers(forNib(path));
  const restored = stretched.map((value, at) =>
    at % 2 ? b * stretched[at - 1] + d * value : a * value + c * stretched[at + 1],
  );
  expect(restored).toEqual(numbers(path).map((value) => expect.closeTo(value, 1)));
});

test('a stroke moves to the nearest new one, whatever their order and direction', () => {
  const pairing = pairStrokes(['M10 10L90 10', 'M10 90L90 90'], ['M90 70L10 70', 'M10 30L90 30']);
  expect(ends(between(pairing, 0.5))).toEqual([
    [90, 80, 10, 80],
    [10, 20, 90, 20],
  ]);
});

test('a stroke that is dropped starts where it was and ends inside a kept one', () => {
  const pairing = pairStrokes(['M10 10L90 10', 'M10 90L90 90'], ['M10 20L90 20']);
  expect(ends(between(pairing, 0))).toContainEqual([10, 90, 90, 90]);
  expect(ends(between(pairing, 1))).toEqual(Array(2).fill([10, 20, 90, 20]));
});
