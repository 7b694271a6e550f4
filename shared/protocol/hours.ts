import { WEEKDAYS } from './settings.ts';
import type { Settings } from './settings.ts';

export const MINUTES_A_DAY = 24 * 60;
const NOON = 12 * 60;

/** In minutes from the day's midnight. A span that runs past midnight ends after 1,440. */
export interface Span {
  from: number;
  to: number;
}

function readTime(text: string): number | null {
  const [, hour, minute = '0', half] = /^(\d\d?)(?:[:.h](\d\d))? ?(am|pm)?$/.exec(text) ?? [];
  if (hour === undefined || Number(minute) > 59 || (half && Number(hour) > 12)) return null;
  const hours = half ? (Number(hour) % 12) + (half === 'pm' ? 12 : 0) : Number(hour);
  const minutes = hours * 60 + Number(minute);
  return minutes <= MINUTES_A_DAY ? minutes : null;
}

function readSpan(text: string): Span | null {
  const ends = text.split(/[-–—]|to/).map((end) => end.trim());
  const [from, to] = ends.map(readTime);
  if (ends.length !== 2 || from == null || to == null) return null;
  if (from === to || from === MINUTES_A_DAY) return null;
  const [start = '', end = ''] = ends;
  // "10-6" may end in the evening, and "1-5pm" may begin in the afternoon.
  const endIsUnclear = from < NOON + 60 && /^[1-9]([:.h]\d\d)?$/.test(end);
  const startIsUnclear = end.endsWith('pm') && /^[1-9][^m]*$/.test(start) && from + NOON < to;
  if (endIsUnclear || startIsUnclear) return null;
  return { from, to: to < from ? to + MINUTES_A_DAY : to };
}

/** One day's entry in settings, or null when it cannot be read. A day left out is open all day. */
export function readHours(entry = 'all day'): Span[] | null {
  const text = entry.trim().toLowerCase().replace(/\s+/g, ' ');
  if (text === 'closed') return [];
  if (text === 'all day') return [{ from: 0, to: MINUTES_A_DAY }];
  const spans = text.split(',').map(readSpan);
  return spans.every((span) => span !== null) ? spans : null;
}

/** `weekday` counts from 0 for Monday, and `minute` from that day's midnight. */
interface WeekTime {
  weekday: number;
  minute: number;
}

export const weekTimeOf = (date: Date): WeekTime => ({
  weekday: (date.getDay() + 6) % 7,
  minute: date.getHours() * 60 + date.getMinutes(),
});

export function isOpenAt(hours: Settings['hours'], { weekday, minute }: WeekTime): boolean {
  return [0, 1].some((daysBack) => {
    const day = WEEKDAYS.at(weekday - daysBack);
    const time = minute + daysBack * MINUTES_A_DAY;
    return day && readHours(hours[day])?.some(({ from, to }) => from <= time && time < to);
  });
}

/** When the show next opens or closes. Null if it never does. */
export function nextChange(hours: Settings['hours'], now: WeekTime): WeekTime | null {
  const week = WEEKDAYS.length * MINUTES_A_DAY;
  const start = now.weekday * MINUTES_A_DAY + now.minute;
  const wait = (time: number): number => (time - start - 1 + week) % week;
  const edges = WEEKDAYS.flatMap((day, weekday) =>
    (readHours(hours[day]) ?? []).flatMap(({ from, to }) =>
      [from, to].map((minute) => (weekday * MINUTES_A_DAY + minute) % week),
    ),
  );
  const change = edges
    .sort((a, b) => wait(a) - wait(b))
    .map((time) => ({ weekday: Math.floor(time / MINUTES_A_DAY), minute: time % MINUTES_A_DAY }))
    .find((time) => isOpenAt(hours, time) !== isOpenAt(hours, now));
  return change ?? null;
}
