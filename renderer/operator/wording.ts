import type { Seat } from '../../shared/protocol/cast.ts';
import type { ExhibitStatus } from '../../shared/protocol/operator.ts';
import type { Screen } from '../../shared/protocol/wall.ts';

const ACTIVITIES: Record<ExhibitStatus['phase'], string> = {
  opening: 'about to begin',
  phonetics: 'discussing sounds',
  grammar: 'discussing grammar',
  dictionary: 'discussing words',
  logography: 'discussing the script',
  redrawing: 'redrawing a glyph',
  reading: 'testing understanding',
  finale: 'summing up',
};

export const SCREEN_NAMES: Record<Screen, string> = {
  transcript: 'Transcript',
  glyphs: 'Glyphs',
  dictionary: 'Dictionary',
};

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const seatName = (seat: Seat): string => capitalised(seat.replace('_', ' '));

export function headline({ state, replay }: ExhibitStatus): string {
  if (state === 'closed') return 'The show is closed';
  if (state === 'paused') return 'The show is paused';
  return replay ? 'An earlier run is being replayed' : 'The show is running';
}

export function whereabouts({ state, generation, phase }: ExhibitStatus): string {
  return state === 'closed'
    ? 'It is outside the opening hours, so the screens are dark and no model is called.'
    : `Generation ${generation} is ${ACTIVITIES[phase]}.`;
}

export const describeMoment = (milliseconds: number): string =>
  new Date(milliseconds).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export const percent = (share: number): string => `${Math.round(share * 100)}%`;
