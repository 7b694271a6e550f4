import type { ReactNode } from 'react';
import type { Everyday } from '../../../shared/protocol/desk.ts';
import { MINUTES_A_DAY, readHours } from '../../../shared/protocol/hours.ts';
import type { Span } from '../../../shared/protocol/hours.ts';
import { WEEKDAYS } from '../../../shared/protocol/settings.ts';
import { useSetting } from '../store.ts';
import { capitalised, clockTime } from '../wording.ts';
import { Part } from './frame.tsx';

const USUAL_HOURS = '10:00-18:00';
const WHOLE_DAYS = ['all day', 'closed'];
const QUARTER_HOURS = Array.from({ length: MINUTES_A_DAY / 15 }, (_, at) => clockTime(at * 15));

const written = (spans: readonly Span[]): string =>
  spans.map(({ from, to }) => `${clockTime(from)}-${clockTime(to)}`).join(', ');

interface TimeProps {
  label: string;
  minute: number;
  /** The other end, which this one may not equal. */
  other: number;
  set: (minute: number) => void;
}

function Time({ label, minute, other, set }: TimeProps): ReactNode {
  const times = [...new Set([...QUARTER_HOURS, clockTime(minute)])].sort();
  function choose(time: string): void {
    set(Number(time.slice(0, 2)) * 60 + Number(time.slice(3)));
  }
  return (
    <select
      aria-label={label}
      value={clockTime(minute)}
      onChange={({ target }) => choose(target.value)}
    >
      {times.map((time) => (
        <option key={time} disabled={time === clockTime(other)}>
          {time}
        </option>
      ))}
    </select>
  );
}

function Day({ day, saved }: { day: string; saved: string }): ReactNode {
  const [entry, set] = useSetting(`hours.${day}`, saved);
  const name = capitalised(day);
  const spans = readHours(entry) ?? [];
  const isAllDay = spans.some(({ from, to }) => to - from === MINUTES_A_DAY);
  const choice = spans.length === 0 ? 'closed' : isAllDay ? 'all day' : USUAL_HOURS;
  return (
    <div className="day">
      <p>{name}</p>
      <select aria-label={name} value={choice} onChange={({ target }) => set(target.value)}>
        <option value="all day">Open all day</option>
        <option value={USUAL_HOURS}>Open from</option>
        <option value="closed">Closed</option>
      </select>
      <div>
        {!WHOLE_DAYS.includes(choice) &&
          spans.map(({ from, to }, place) => {
            const change = (span: Span): void => set(written(spans.with(place, span)));
            return (
              <div key={place} className="buttons">
                <Time
                  label={`${name} opens`}
                  minute={from}
                  other={to}
                  set={(from) => change({ from, to })}
                />
                <span className="note">until</span>
                <Time
                  label={`${name} closes`}
                  minute={to}
                  other={from}
                  set={(to) => change({ from, to })}
                />
                {to > MINUTES_A_DAY && <span className="note">next day</span>}
              </div>
            );
          })}
      </div>
    </div>
  );
}

export function OpeningHours({ hours }: Pick<Everyday, 'hours'>): ReactNode {
  return (
    <Part title="Opening hours">
      <p className="note">Outside them the screens are dark and no model is called.</p>
      {WEEKDAYS.map((day) => (
        <Day key={day} day={day} saved={hours[day] ?? 'all day'} />
      ))}
    </Part>
  );
}
