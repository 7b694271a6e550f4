import { expect, test } from 'vitest';
import { describeBytes, describeDuration } from './quantities.ts';

test('sizes and durations are given in the unit that a person would choose', () => {
  expect([4.2e8, 1.26e9, 2e12].map(describeBytes)).toEqual(['420 MB', '1.3 GB', '2,000 GB']);
  expect([0.04, 1, 2.55, 90, 600, 3 * 86_400].map(describeDuration)).toEqual([
    'under 0.1 seconds',
    '1 second',
    '2.5 seconds',
    '90 seconds',
    '10 minutes',
    '3 days',
  ]);
});
