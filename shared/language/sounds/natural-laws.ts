import type { Random } from '../../random.ts';
import { has } from './features.ts';
import { category, type Idea, type Shift } from './idea.ts';
import type { Phonology } from './phonology.ts';
import { ASSIMILATIONS } from './processes/assimilations.ts';
import type { Process } from './processes/process.ts';
import { STRENGTHENINGS } from './processes/strengthenings.ts';
import { SYLLABLE_CHANGES } from './processes/syllables.ts';
import { VOWEL_SHIFTS } from './processes/vowel-shifts.ts';
import { WEAKENINGS } from './processes/weakenings.ts';
import { type Run, soundsOf } from './shape.ts';
import type { Taste } from './taste.ts';

const ROUNDS = 12;
/** How often a law takes a whole class of sounds, and not just one of them. */
const WHOLE_CLASS = 0.7;

/** One line of a process: the groups of shifts and the places that it may combine. */
interface Pattern {
  groups: Shift[][];
  places: string[];
}

function patternOf(law: string): Pattern {
  const [groups = '', places = ''] = law.split(' / ');
  const shiftOf = (text: string): Shift => {
    const [from = '', to = ''] = text.split('>');
    return [from, to];
  };
  return {
    groups: groups.split(' | ').map((group) => group.split(', ').map(shiftOf)),
    places: places.split(' | '),
  };
}

const PROCESSES = [WEAKENINGS, STRENGTHENINGS, ASSIMILATIONS, VOWEL_SHIFTS, SYLLABLE_CHANGES]
  .flat()
  .map((process) => ({ process, patterns: process.laws.map(patternOf) }));

const CLASSES: Readonly<Record<string, (sound: string, taste: Taste) => boolean>> = {
  I: (sound) => has(sound, { backness: 'front' }),
  A: (sound) => has(sound, { backness: 'back' }) || sound === 'a',
  U: (sound) => has(sound, { rounded: true }),
  H: (sound) => has(sound, { height: 'close' }),
  N: (sound) => has(sound, { manner: 'nasal' }),
  L: (sound) => has(sound, { manner: 'liquid' }),
  T: (sound) => has(sound, { manner: 'stop', voiced: false }),
  B: (sound) => has(sound, { place: 'labial' }),
  J: (sound) => has(sound, { place: 'palatal' }) || has(sound, { place: 'postalveolar' }),
  Z: (sound, taste) => taste.finals.includes(sound) && !has(sound, { manner: 'stop' }),
};

/** Spells out a place in the sounds that exist; null if it needs one that does not. */
function localiser(inventory: readonly string[], taste: Taste): (place: string) => string | null {
  const classes = new Map(
    Object.entries(CLASSES).map(([name, belongs]) => [
      name,
      inventory.filter((sound) => belongs(sound, taste)),
    ]),
  );
  return (place) => {
    const text = place.replace(/\[[^\]]*\]|[^ #_()VC]+/g, (name) => {
      const listed = soundsOf(name.replace(/[[\]]/g, ''));
      const members = classes.get(name) ?? listed.filter((sound) => inventory.includes(sound));
      return members.length > 0 ? category(members) : '?';
    });
    return text.includes('?') ? null : text;
  };
}

/** Laws that real tongues might make here, in a random order. Some will reach no word. */
export function* naturalLaws(phonology: Phonology, taste: Taste, random: Random): Generator<Idea> {
  const inventory = [...phonology.consonants, ...phonology.vowels];
  const localise = localiser(inventory, taste);
  const within = (sounds: readonly string[], run: Run): boolean =>
    soundsOf(run).every((sound) => sounds.includes(sound));

  function ideaFrom(process: Process, pattern: Pattern): Idea | null {
    const possible = random
      .pick(pattern.groups)
      .filter(([from, to]) => within(inventory, from) && within(taste.sounds, to));
    if (possible.length === 0) return null;
    const shifts = process.chain || random.chance(WHOLE_CLASS) ? possible : [random.pick(possible)];
    const place = localise(random.pick(pattern.places));
    const { name, motive, precedent, rare, chain } = process;
    return place === null ? null : { name, motive, precedent, rare, chain, shifts, place };
  }

  for (let round = 0; round < ROUNDS; round++) {
    for (const { process, patterns } of random.shuffle(PROCESSES)) {
      const pattern = random.weighted(patterns, ({ groups, places }) =>
        Math.sqrt(groups.length * places.length),
      );
      const idea = ideaFrom(process, pattern);
      if (idea) yield idea;
    }
  }
}
