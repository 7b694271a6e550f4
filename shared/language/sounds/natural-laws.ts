import type { Random } from '../../random.ts';
import { memo } from '../memo.ts';
import { CONSONANT_PROCESSES } from './consonant-processes.ts';
import { distance, has, isVowel } from './features.ts';
import { idealOf } from './ideal.ts';
import type { Phonology } from './phonology.ts';
import type { Process } from './process.ts';
import { type Run, soundsOf } from './shape.ts';
import type { Taste } from './taste.ts';
import { VOWEL_PROCESSES } from './vowel-processes.ts';

/** A law that might be made, before anyone has seen what it would do. */
export interface Idea {
  name: string;
  motive: string;
  rule: string;
}

type Shift = readonly [from: Run, to: Run];

const PROCESSES = [...CONSONANT_PROCESSES, ...VOWEL_PROCESSES];

const shiftsOf = memo((process: Process): Shift[] =>
  process.shifts.split(', ').map((shift) => {
    const [from = '', to = ''] = shift.split('>');
    return [from, to];
  }),
);

function category(runs: readonly Run[]): string {
  if (new Set(runs).size === 1) return runs[0] ?? '';
  return `[${runs.map((run) => (soundsOf(run).length === 1 ? run : `{${run}}`)).join(' ')}]`;
}

function ruleText(shifts: readonly Shift[], place: string): string {
  const [from, to] = [shifts.map(([each]) => each), shifts.map(([, each]) => each)];
  const text = `${category(from)} / ${category(to)}${place === '_' ? '' : ` / ${place}`}`;
  return text.replace(/ +/g, ' ').trim();
}

const CLASSES: Readonly<Record<string, (sound: string, taste: Taste) => boolean>> = {
  I: (sound) => has(sound, { backness: 'front' }),
  U: (sound) => has(sound, { rounded: true }),
  N: (sound) => has(sound, { manner: 'nasal' }),
  T: (sound) => has(sound, { manner: 'stop', voiced: false }),
  B: (sound) => has(sound, { place: 'labial' }),
  J: (sound) => has(sound, { place: 'palatal' }) || has(sound, { place: 'postalveolar' }),
  Z: (sound, taste) => taste.finals.includes(sound),
};

/** The place with its classes spelt out in the sounds that exist; null if one has none. */
function localise(place: string, inventory: readonly string[], taste: Taste): string | null {
  const text = place.replace(/[IUNTBJZ]|\[[^\]]*\]/g, (name) => {
    const listed = soundsOf(name.slice(1, -1));
    const members = inventory.filter(
      (sound) => CLASSES[name]?.(sound, taste) ?? listed.includes(sound),
    );
    return members.length > 0 ? category(members) : '?';
  });
  return text.includes('?') ? null : text;
}

function ideaFrom(
  process: Process,
  phonology: Phonology,
  taste: Taste,
  random: Random,
): Idea | null {
  const inventory = [...phonology.consonants, ...phonology.vowels];
  const exists = (run: Run): boolean => soundsOf(run).every((sound) => inventory.includes(sound));
  const isLiked = (run: Run): boolean =>
    soundsOf(run).every((sound) => taste.sounds.includes(sound));
  const possible = shiftsOf(process).filter(([from, to]) => exists(from) && isLiked(to));
  if (possible.length === 0) return null;
  const shifts = process.together && random.chance(0.75) ? possible : [random.pick(possible)];
  const place = localise(random.pick(process.places), inventory, taste);
  if (place === null) return null;
  const rule = ruleText(shifts, place.replace('=', shifts[0]?.[0] ?? ''));
  return { name: process.name, motive: process.motive, rule };
}

/** The run among `liked` that is nearest in sound, or one of the next nearest. */
function kindred(run: Run, liked: readonly Run[], random: Random): Run {
  const sounds = soundsOf(run);
  const gap = (other: Run): number => {
    const others = soundsOf(other);
    const shorter = Math.min(sounds.length, others.length);
    const aligned = (offset: number): number =>
      others
        .slice(0, shorter)
        .reduce((sum, sound, at) => sum + distance(sound, sounds[at + offset] ?? sound), 0);
    return (
      Math.min(aligned(0), aligned(sounds.length - shorter)) +
      Math.abs(sounds.length - others.length)
    );
  };
  return random.weighted(liked, (other) => Math.exp(-4 * gap(other)));
}

/** Laws that each rid the language of one thing its taste has no place for. */
function levellings(phonology: Phonology, taste: Taste, random: Random): (() => Idea)[] {
  const ideal = idealOf(taste);
  const strays = (
    runs: readonly Run[],
    table: keyof typeof ideal,
    place: string,
    name: string,
  ): (() => Idea)[] =>
    runs
      .filter((run) => !ideal[table].has(run))
      .map((run) => () => {
        const liked = [...ideal[table].keys()].filter(Boolean);
        const swapped = kindred(run, liked, random);
        const opened = table === 'coda' && random.chance(0.4);
        const to = opened ? `${run} ${random.pick(phonology.vowels)}` : swapped;
        return {
          name,
          motive: 'it does not sound like the rest of the language',
          rule: ruleText([[run, to]], place),
        };
      });
  const single = (run: Run): boolean => soundsOf(run).length === 1 && !isVowel(run);
  return [
    ...strays(phonology.consonants, 'consonant', '_', 'a merger'),
    ...strays(phonology.vowels, 'vowel', '_', 'a merger'),
    ...strays(
      phonology.onsets.filter((run) => !single(run)),
      'onset',
      '# _ V',
      'an easier opening',
    ),
    ...strays(phonology.clusters, 'medial', 'V _ V', 'an easier cluster'),
    ...strays(phonology.diphthongs, 'nucleus', '_', 'smoothing'),
    ...strays(phonology.codas, 'coda', 'V _ #', 'an easier ending'),
  ];
}

/** Laws that real tongues might make here. Some will be found to reach no word. */
export function* naturalLaws(phonology: Phonology, taste: Taste, random: Random): Generator<Idea> {
  for (const level of random.shuffle(levellings(phonology, taste, random)).slice(0, 3))
    yield level();
  for (let round = 0; round < 4; round++) {
    for (const process of random.shuffle(PROCESSES)) {
      const idea = ideaFrom(process, phonology, taste, random);
      if (idea) yield idea;
    }
  }
}
