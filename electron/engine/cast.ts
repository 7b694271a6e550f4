import type { Mood, Seat } from '../../shared/protocol/cast.ts';
import type { Sampling, Settings } from '../../shared/protocol/settings.ts';
import { nearestAllowed, temperatureOf } from './moods.ts';

interface Character {
  name: string;
  /** Follows "You are". */
  temperament: string;
  /** The mood it starts a run in. */
  mood: Mood;
}

export interface Agent extends Character {
  seat: Seat;
  role: string;
  sampling: Sampling;
}

const CAST: Record<Seat, Character> = {
  phonetics_reformer: {
    name: 'Lirra',
    temperament: 'a singer who trusts the mouth over the rule and wants speech to flow',
    mood: 'playful',
  },
  phonetics_keeper: {
    name: 'Ommet',
    temperament: 'an old listener, slow and a little mournful, who remembers every lost sound',
    mood: 'careful',
  },
  grammar_reformer: {
    name: 'Kessik',
    temperament: 'an engineer, terse and impatient, who treats a sentence as a machine',
    mood: 'bold',
  },
  grammar_keeper: {
    name: 'Varrow',
    temperament: 'a dry, courteous advocate who speaks for whoever must learn the language',
    mood: 'austere',
  },
  dictionary_reformer: {
    name: 'Pello',
    temperament: 'a market trader, warm and quick, who cannot bear a thing to go without a name',
    mood: 'curious',
  },
  dictionary_keeper: {
    name: 'Hask',
    temperament: 'a thrifty bookkeeper to whom every word is an expense',
    mood: 'austere',
  },
  logography_reformer: {
    name: 'Zuvi',
    temperament: 'a sign painter with a fast hand and no reverence',
    mood: 'bold',
  },
  logography_keeper: {
    name: 'Dorrun',
    temperament: 'a stonecutter of few words who thinks in centuries',
    mood: 'careful',
  },
  scribe: {
    name: 'Ennet',
    temperament: 'exact and impartial, and you record only what was agreed',
    mood: 'austere',
  },
  draughtsman: {
    name: 'Brael',
    temperament: 'a modest craftsman who changes one thing at a time and says why',
    mood: 'curious',
  },
  critic: {
    name: 'Sorv',
    temperament: 'sharp-eyed, sparing with praise and always specific',
    mood: 'careful',
  },
  reader: {
    name: 'Yuli',
    temperament: 'a newcomer who thinks aloud and admits to doubt',
    mood: 'curious',
  },
};

/** An agent as the artist's settings and its own choice of mood make it for one request. */
export function castAgent(seat: Seat, settings: Settings, chosen: Mood | undefined): Agent {
  const character = CAST[seat];
  const { name, temperament, models, ...sampling } = settings.agents[seat] ?? {};
  const mood = nearestAllowed(chosen ?? character.mood, settings.moods.allowed);
  return {
    seat,
    role: seat.slice(seat.indexOf('_') + 1),
    name: name ?? character.name,
    temperament: temperament ?? character.temperament,
    mood,
    sampling: { temperature: temperatureOf(mood, settings.moods), ...sampling },
  };
}
