import { expect, test } from 'vitest';
import { BEAT_MS } from './channels.ts';
import { Pulse, TICK_MS } from './pulse.ts';

/** Lets time pass until the pulse objects, and says to what and after how many seconds. */
function watch(pulse: Pulse, page: 'drawing' | 'blank' | 'silent', shouldDraw = true) {
  for (let time = TICK_MS; time <= 120_000; time += TICK_MS) {
    if (page !== 'silent' && time % BEAT_MS === 0) pulse.beat(page === 'drawing');
    const verdict = pulse.tick(shouldDraw);
    if (verdict !== 'well') return [verdict, time / 1000];
  }
  return 'well';
}

function showing(): Pulse {
  const pulse = new Pulse();
  pulse.beat(true);
  return pulse;
}

test('a screen that draws is left alone', () => {
  expect(watch(showing(), 'drawing')).toBe('well');
});

test('a screen that falls silent or stops drawing is given up with time to load it again', () => {
  expect(watch(showing(), 'silent')).toEqual(['hung', 5.5]);
  expect(watch(showing(), 'blank')).toEqual(['not drawing', 6.5]);
});

test('a page that is loading gets half a minute, and no more', () => {
  expect(watch(new Pulse(), 'silent')).toEqual(['hung', 30.5]);
  expect(watch(new Pulse(), 'blank')).toEqual(['not drawing', 31.5]);
});

test('a sleeping display need not draw, but its page must still answer', () => {
  expect(watch(showing(), 'blank', false)).toBe('well');
  expect(watch(showing(), 'silent', false)).toEqual(['hung', 5.5]);
});

test('a screen that keeps failing is loaded ever more slowly, until it has run for a while', () => {
  const pulse = showing();
  const pauses = Array.from({ length: 8 }, () => pulse.lost());
  expect(pauses).toEqual([100, 300, 900, 2700, 8100, 24_300, 30_000, 30_000]);
  expect(pulse.settled).toBe(false);
  watch(pulse, 'drawing');
  expect([pulse.settled, pulse.lost()]).toEqual([true, 100]);
});
