import { z } from 'zod';
import type { Random } from '../../random.ts';
import type { Language } from '../language.ts';
import { type Accent, ACCENTS } from './accents.ts';

/** What a language leans towards. Shares are of the places where the thing could occur. */
export const tasteSchema = z.object({
  sounds: z.array(z.string()).readonly(),
  /** The runs of consonants that it likes at the end of a word. */
  finals: z.array(z.string()).readonly(),
  closedShare: z.number(),
  /** The runs of two vowels that it likes. */
  diphthongs: z.array(z.string()).readonly(),
  diphthongShare: z.number(),
  /** The kinds of cluster that it likes, as `CLUSTERS` names them. */
  clusterKinds: z.array(z.string()).readonly(),
  clusterShare: z.number(),
  /** The mean length of a word in syllables. */
  syllables: z.number(),
  /** The generation in which it last drifted. */
  since: z.int(),
});
export type Taste = z.infer<typeof tasteSchema>;

/** A language that had reached its taste would only fidget, so the taste moves on this often. */
const ERA = 45;

const CORE = 't k s m n l a e i o u';

/** The sides of a taste that can change one at a time. */
const FACETS = {
  sounds: ({ sounds }: Accent) => ({ sounds: `${CORE} ${sounds}`.split(' ') }),
  endings: ({ endings: [finals, closedShare], syllables }: Accent) => ({
    finals: finals.split(' ').map((run) => run.replace('-', ' ')),
    closedShare,
    syllables,
  }),
  diphthongs: ({ diphthongs: [pairs, diphthongShare] }: Accent) => ({
    diphthongs: pairs.split(' ').map((pair) => Array.from(pair).join(' ')),
    diphthongShare,
  }),
  clusters: ({ clusters: [kinds, clusterShare] }: Accent) => ({
    clusterKinds: kinds.split(' '),
    clusterShare,
  }),
};

function borrowing(taste: Taste, random: Random): Taste {
  const facet = random.pick(Object.values(FACETS));
  return { ...taste, ...facet(random.pick(Object.values(ACCENTS))) };
}

/** One accent, with a trait of another. */
export function drawTaste(generation: number, random: Random): Taste {
  const accent = random.pick(Object.values(ACCENTS));
  const { sounds, endings, diphthongs, clusters } = FACETS;
  const pure = {
    ...sounds(accent),
    ...endings(accent),
    ...diphthongs(accent),
    ...clusters(accent),
  };
  return borrowing({ ...pure, since: generation }, random);
}

/** The language's own taste, or a fresh one if it has had no law yet. */
export function tasteOf({ phonology, generation }: Language, random: Random): Taste {
  if (phonology.taste) return phonology.taste;
  // Speakers begin by liking the sounds they were born to.
  const drawn = drawTaste(generation, random.fork('taste'));
  const sounds = new Set([...drawn.sounds, ...phonology.consonants, ...phonology.vowels]);
  return { ...drawn, sounds: [...sounds] };
}

export function drifted(taste: Taste, generation: number, random: Random): Taste {
  if (generation - taste.since < ERA) return taste;
  return { ...borrowing(taste, random.fork('drift')), since: generation };
}
