import { expect, onTestFinished, test, vi } from 'vitest';
import { systemClock } from '../support/clock.ts';
import { watchHours } from './hours.ts';
import { servicesWith } from './services.fixture.ts';

/** 5 January 2026 is a Monday. */
const monday = (hour: number, minute = 0) => new Date(2026, 0, 5, hour, minute);

test('the show follows local time through a jump either way, and follows new settings at once', async () => {
  const { settings } = await servicesWith('[hours]\nmonday = "10:00-18:00"');
  vi.useFakeTimers({ now: monday(9, 59), toFake: ['Date', 'setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const heard: boolean[] = [];
  const hours = watchHours({ settings, clock: systemClock, onChange: (open) => heard.push(open) });
  expect(hours.isOpen()).toBe(false);

  vi.advanceTimersByTime(60_000);
  for (const time of [monday(12), monday(23), monday(11)]) {
    vi.setSystemTime(time);
    vi.advanceTimersByTime(1000);
  }
  expect(heard).toEqual([true, false, true]);

  await settings.update([{ path: ['hours', 'monday'], value: 'closed' }]);
  expect(hours.isOpen()).toBe(false);
  hours.stop();
  expect(vi.getTimerCount()).toBe(0);
});
