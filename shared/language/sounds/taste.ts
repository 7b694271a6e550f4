import { z } from 'zod';
import type { Random } from '../../random.ts';

/** What a language leans towards. Shares are of the places where the thing could occur. */
export const tasteSchema = z.object({
  sounds: z.array(z.string()).readonly(),
  /** The consonants that it likes at the end of a word. */
  finals: z.array(z.string()).readonly(),
  /** The runs of two vowels that it likes. */
  diphthongs: z.array(z.string()).readonly(),
  /** The kinds of cluster that it likes, as `CLUSTERS` names them. */
  clusterKinds: z.array(z.string()).readonly(),
  closedShare: z.number(),
  diphthongShare: z.number(),
  clusterShare: z.number(),
  /** The mean length of a word in syllables. */
  syllables: z.number(),
});
export type Taste = z.infer<typeof tasteSchema>;

/** Sounds come in series, each with the chance that a language wants it. */
const SERIES: readonly (readonly [string, number])[] = [
  ['r', 0.9],
  ['b d g', 0.6],
  ['h', 0.7],
  ['f', 0.55],
  ['v', 0.65],
  ['ʃ', 0.55],
  ['tʃ', 0.45],
  ['z', 0.3],
  ['θ', 0.22],
  ['ts', 0.15],
  ['ɲ', 0.15],
  ['ŋ', 0.08],
];

/** A voiced sound that is wanted only beside its voiceless partner and other voiced sounds. */
const PARTNERS = { tʃ: 'dʒ', θ: 'ð', ʃ: 'ʒ' };

const EXTRA_VOWELS = ['', '', '', '', '', 'y', 'y', 'ə', 'y ø', 'æ y'];
const DIPHTHONGS = [
  'a i,a u',
  'a i,e i,o i',
  'i a,u a',
  'i e,u o',
  'a a,e e,i i,o o,u u',
  'a e,e a',
  'a u,o u',
  'i a,i o',
];
const FINALS = ['l', 'r', 's', 'm', 't k', 'ʃ θ', 'l r', 'd'];

export function drawTaste(inventory: readonly string[], random: Random): Taste {
  const some = (items: readonly string[], least: number, most: number): string[] =>
    random.shuffle(items).slice(0, random.integer(least, most));
  const between = (low: number, high: number): number =>
    Math.round(100 * (low + (high - low) * random.fraction())) / 100;
  const wanted = SERIES.filter(([, chance]) => random.chance(chance)).flatMap(([series]) =>
    series.split(' '),
  );
  const partners = Object.entries(PARTNERS)
    .filter(([sound]) => wanted.includes(sound) && wanted.includes('d') && random.chance(0.3))
    .map(([, partner]) => partner);
  const spurned = wanted.includes('v') && random.chance(0.5) ? 'w' : '';
  const vowels = `a e i o u ${random.pick(EXTRA_VOWELS)}`.trim().split(' ');
  const sounds = [
    ...new Set([...inventory, 't', 'k', 's', 'm', 'n', 'l', ...wanted, ...partners, ...vowels]),
  ].filter((sound) => sound !== spurned);
  const finals = ['n', ...some(FINALS, 1, 4).flatMap((group) => group.split(' '))];
  return {
    sounds,
    finals: [...new Set(finals)].filter((sound) => sounds.includes(sound)),
    diphthongs: [...new Set(some(DIPHTHONGS, 1, 2).flatMap((group) => group.split(',')))],
    clusterKinds: ['nasal', ...some(['liquid', 'sibilant', 'double', 'rising', 'glide'], 1, 2)],
    closedShare: between(0.08, 0.55),
    diphthongShare: between(0.04, 0.16),
    clusterShare: between(0.1, 0.32),
    syllables: between(2.1, 2.5),
  };
}

/** The language's own taste, or the one that its first law will give it. */
export function tasteOf(
  {
    taste,
    consonants,
    vowels,
  }: { taste: Taste | null } & Record<'consonants' | 'vowels', readonly string[]>,
  random: Random,
): Taste {
  return taste ?? drawTaste([...consonants, ...vowels], random.fork('taste'));
}
