import { distance, has, isVowel, nearest } from './features.ts';
import type { Idea } from './idea.ts';
import { idealOf, type Shares } from './ideal.ts';
import { type Phonology, spellRun } from './phonology.ts';
import { type Run, soundsOf } from './shape.ts';
import type { Taste } from './taste.ts';

/** As `distance` counts: about one feature. */
const NEAR = 1.45;

/** What a sound usually turns into when a language gives it up. */
const HEIRS: Readonly<Record<string, string>> = {
  ...{ b: 'p v w', d: 't r', g: 'k h j', ts: 's t', tʃ: 'ʃ ts s', dʒ: 'ʒ j d z tʃ', f: 'h p v' },
  ...{ v: 'w b f', θ: 't s f', ð: 'd z r', z: 's r', ʃ: 's h', ʒ: 'ʃ z j', h: 'f ʃ k', x: 'h k' },
  ...{ w: 'v b g', j: 'ʒ dʒ z h d', r: 'l', ɲ: 'n j', ŋ: 'n', y: 'i u', ø: 'e o' },
};

const WHERE: Readonly<Record<string, string>> = {
  '# _ V': 'at the start of a word',
  'V _ #': 'at the end of a word',
};

/** What a process is called and what it would make of a run, or what it would add and where. */
type Remedy = readonly [name: string, to: Run, addedAt?: string];

/** The liked runs that differ from this one in a single, similar sound. */
function neighbours(run: Run, liked: Shares): Run[] {
  const sounds = soundsOf(run);
  return [...liked.keys()].filter((other) => {
    const others = soundsOf(other);
    const gaps = sounds.map((sound, at) => distance(sound, others[at] ?? sound)).filter(Boolean);
    return others.length === sounds.length && gaps.length === 1 && Math.max(...gaps) <= NEAR;
  });
}

function clusterRemedies(run: Run, liked: Shares, vowels: readonly string[]): Remedy[] {
  const [first = '', ...rest] = soundsOf(run);
  const last = rest.at(-1) ?? first;
  const weakLast =
    has(last, { manner: 'liquid' }) || has(last, { manner: 'glide' }) || last === 'h';
  if (first === last) return [['degemination', first]];
  const easing = (other: Run): string =>
    has(first, { manner: 'nasal' }) && /^[mn] /.test(other) && other.endsWith(last)
      ? 'assimilation'
      : 'the easing of a cluster';
  const kept = weakLast ? [first, ...rest.slice(0, -1)] : rest;
  const remedies: Remedy[] = [
    ['cluster simplification', kept.join(' ')],
    ...vowels.map((vowel): Remedy => ['epenthesis', vowel, `${first} _ ${rest.join(' ')}`]),
    ...neighbours(run, liked).map((other): Remedy => [easing(other), other]),
  ];
  const double = `${kept[0] ?? ''} ${kept[0] ?? ''}`;
  return liked.has(double) ? [...remedies, ['total assimilation', double]] : remedies;
}

function nucleusRemedies(run: Run, liked: Shares): Remedy[] {
  const [first = '', second = ''] = soundsOf(run);
  return [
    [
      first === second ? 'shortening' : 'smoothing',
      has(first, { height: 'close' }) ? second : first,
    ],
    ...neighbours(run, liked).map((other): Remedy => ['a diphthong shift', other]),
  ];
}

function endingRemedies(run: Run, liked: Shares, vowels: readonly string[]): Remedy[] {
  return [
    ['the loss of a final consonant', soundsOf(run).slice(0, -1).join(' ')],
    ...vowels.map((vowel): Remedy => ['paragoge', vowel, `${run} _`]),
    ...neighbours(run, liked).map((other): Remedy => ['a merger', other]),
  ];
}

/** Laws that each rid the language of one thing its taste has no place for. */
export function tidyingLaws(phonology: Phonology, taste: Taste): Idea[] {
  const ideal = idealOf(taste);
  const inventory = [...phonology.consonants, ...phonology.vowels];
  const light = ['e', 'i', 'a'].filter((vowel) => phonology.vowels.includes(vowel));
  const merger = (sound: string): Remedy[] => {
    const kin = taste.sounds.filter((other) => isVowel(other) === isVowel(sound));
    const heirs = soundsOf(HEIRS[sound] ?? '').filter((heir) => kin.includes(heir));
    const all = heirs.length > 0 ? heirs : [nearest(sound, kin) ?? sound];
    return all.map((heir) => [inventory.includes(heir) ? 'a merger' : 'a shift of sound', heir]);
  };
  const strays = (
    runs: readonly Run[],
    liked: Shares,
    place: string,
    remedies: (run: Run, liked: Shares, vowels: readonly string[]) => Remedy[],
  ): Idea[] =>
    runs
      .filter((run) => !liked.has(run))
      .flatMap((run) =>
        remedies(run, liked, light).map(([name, to, addedAt]) => ({
          name,
          motive: `${spellRun(run)} has come to sound foreign ${WHERE[place] ?? 'among our words'}`,
          shifts: [[addedAt ? '' : run, to]],
          place: place.replace('_', addedAt ?? '_'),
          tidies: true,
          rare: name === 'epenthesis' || undefined,
        })),
      );
  const openers = phonology.onsets.filter((run) => run.includes(' '));
  return [
    ...strays(phonology.consonants, ideal.consonant, '_', merger),
    ...strays(
      phonology.consonants.filter((sound) => 'hwj'.includes(sound)),
      ideal.consonant,
      '# _',
      () => [['the loss of a weak consonant', '']],
    ),
    ...strays(phonology.vowels, ideal.vowel, '_', merger),
    ...strays(openers, ideal.onset, '# _ V', clusterRemedies),
    ...strays(phonology.clusters, ideal.medial, 'V _ V', clusterRemedies),
    ...strays(phonology.diphthongs, ideal.nucleus, '_', nucleusRemedies),
    ...strays(phonology.codas, ideal.coda, 'V _ #', endingRemedies),
  ];
}
