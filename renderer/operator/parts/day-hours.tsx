import type { ReactNode } from 'react';

const USUAL_HOURS = '10:00-18:00';
const WHOLE_DAYS = ['all day', 'closed'];

interface Props {
  day: string;
  value: string;
  set: (hours: string) => void;
}

export function DayHours({ day, value, set }: Props): ReactNode {
  const whole = WHOLE_DAYS.find((words) => words === value.trim().toLowerCase());
  return (
    <div className="day">
      <p>{day}</p>
      <select
        aria-label={day}
        value={whole ?? USUAL_HOURS}
        onChange={(event) => set(event.target.value)}
      >
        <option value="all day">Open all day</option>
        <option value={USUAL_HOURS}>Open between</option>
        <option value="closed">Closed</option>
      </select>
      {!whole && (
        <input
          required
          aria-label={`${day}’s hours`}
          value={value}
          onChange={(event) => set(event.target.value)}
        />
      )}
    </div>
  );
}
