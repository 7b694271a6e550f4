import { SEATS } from '../../shared/protocol/cast.ts';
import type { Seat } from '../../shared/protocol/cast.ts';
import { MINUTES_A_DAY, nextChange, weekTimeOf } from '../../shared/protocol/hours.ts';
import type { ExhibitStatus } from '../../shared/protocol/operator.ts';
import { describeCount } from '../../shared/protocol/quantities.ts';
import { WEEKDAYS } from '../../shared/protocol/settings.ts';
import type { Settings } from '../../shared/protocol/settings.ts';

const ACTIVITIES: Record<ExhibitStatus['phase'], string> = {
  opening: 'about to begin',
  phonetics: 'discussing sounds',
  grammar: 'discussing grammar',
  dictionary: 'discussing words',
  logography: 'discussing signs',
  redrawing: 'redrawing a sign',
  reading: 'testing understanding',
  finale: 'summing up',
};

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const seatName = (seat: Seat): string => capitalised(seat.replace('_', ' '));

export const stepName = (step: string): string =>
  capitalised(new Map(Object.entries(ACTIVITIES)).get(step) ?? step);

export function headline({ state, replay }: ExhibitStatus): string {
  if (state === 'closed') return 'The show is closed';
  if (state === 'paused') return 'The show is paused';
  return replay ? 'A run is being replayed' : 'The show is running';
}

/** Leaves out why a model is silent, which the list of problems says along with its remedy. */
export const whoSpeaks = ({ voices, models }: ExhibitStatus): string =>
  models.reduce((sentence, { detail }) => sentence.replace(`: ${detail}`, '.'), voices);

export function whereabouts(status: ExhibitStatus): string {
  if (status.state === 'closed')
    return 'Outside the opening hours the screens are dark and no model is called.';
  if (status.state === 'paused') return 'The wall holds still until you press Resume.';
  return `Generation ${describeCount(status.generation)} is ${ACTIVITIES[status.phase]}. ${whoSpeaks(status)}`;
}

export const clockTime = (minute: number): string =>
  [Math.floor((minute % MINUTES_A_DAY) / 60), minute % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');

export function nextInTheHours(hours: Settings['hours'], isOpen: boolean, date: Date): string {
  const now = weekTimeOf(date);
  const next = nextChange(hours, now);
  if (!next) return isOpen ? 'It is open day and night.' : 'Every day is set to closed.';
  const isToday = next.weekday === now.weekday && next.minute > now.minute;
  const day = isToday ? 'today' : `on ${capitalised(WEEKDAYS[next.weekday] ?? '')}`;
  return `It ${isOpen ? 'closes' : 'opens'} ${day} at ${clockTime(next.minute)}.`;
}

const FIELD_NAMES: [path: string, name: string][] = [
  ['wall.words_per_minute', 'Words a minute'],
  ['conversation.exchanges', 'Exchanges'],
  ['models.default', 'Every agent'],
  ['providers.ollama.address', 'Where Ollama runs'],
  ...SEATS.map((seat): [string, string] => [`agents.${seat}.models`, seatName(seat)]),
  ...WEEKDAYS.map((day): [string, string] => [`hours.${day}`, capitalised(day)]),
];

/** Calls a setting what this window calls it, and not what the file does. */
export const inPlainWords = (message: string): string =>
  FIELD_NAMES.reduce((text, [path, name]) => text.replaceAll(path, `“${name}”`), message)
    .replaceAll(', without quotation marks', '')
    .replace(/has "[\w-]+:"; write [^.]*/g, 'needs the name of a model');

export const describeMoment = (milliseconds: number): string =>
  new Date(milliseconds).toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' });

export const percent = (share: number): string => `${Math.round(share * 100)}%`;
