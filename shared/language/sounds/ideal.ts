import { memo } from '../memo.ts';
import { CLUSTERS, OPENING_KINDS } from './clusters.ts';
import { isVowel } from './features.ts';
import type { Run } from './shape.ts';
import type { Taste } from './taste.ts';

/** How common a sound is in a language that has it. Any other is rare. */
const COMMONNESS: Readonly<Record<string, number>> = {
  ...{ n: 10, l: 9, r: 9, t: 9, s: 8, k: 8, m: 8, d: 5, p: 4, v: 4, b: 3, h: 3, g: 2.5, f: 2.5 },
  ...{ ʃ: 3, w: 2.5, j: 2.5, tʃ: 2, z: 2, θ: 2, a: 30, i: 20, e: 19, o: 16, u: 12, y: 5, ə: 4 },
  ...{ ø: 2, æ: 3.5, ŋ: 3, ð: 1.6, ts: 1.6 },
};
const RARE = 1.3;

/** The share that anything gets which the taste has no place for. */
export const STRAY = 0.000002;

export type Shares = ReadonlyMap<Run, number>;

/** The share of each place in a word that a taste would give to each run. */
type Ideal = Record<'consonant' | 'vowel' | 'onset' | 'medial' | 'nucleus' | 'coda', Shares>;

function shareOut(total: number, runs: readonly Run[]): [Run, number][] {
  const weights = runs.map((run) =>
    run.split(' ').reduce((product, sound) => (product * (COMMONNESS[sound] ?? RARE)) / 30, 1),
  );
  const sum = weights.reduce((all, weight) => all + weight, 0);
  return runs.map((run, at) => [run, (total * (weights[at] ?? 0)) / sum]);
}

export const idealOf = memo((taste: Taste): Ideal => {
  const vowels = taste.sounds.filter(isVowel);
  const consonants = taste.sounds.filter((sound) => !isVowel(sound));
  const isSayable = (run: Run): boolean =>
    run.split(' ').every((sound) => consonants.includes(sound));
  const clustersOf = (kinds: readonly string[]): Run[] =>
    kinds.flatMap((kind) => CLUSTERS[kind] ?? []).filter(isSayable);
  const openers = clustersOf(taste.clusterKinds.filter((kind) => OPENING_KINDS.includes(kind)));
  const [bare, opened] = [0.13, openers.length > 0 ? taste.clusterShare / 2 : 0];
  const initials = consonants.filter((sound) => sound !== 'ŋ');
  return {
    consonant: new Map(shareOut(1, consonants)),
    vowel: new Map(shareOut(1, vowels)),
    onset: new Map([
      ['', bare],
      ...shareOut(1 - bare - opened, initials),
      ...shareOut(opened, openers),
    ]),
    medial: new Map([
      ...shareOut(1 - taste.clusterShare, consonants),
      ...shareOut(taste.clusterShare, clustersOf(taste.clusterKinds)),
    ]),
    nucleus: new Map([
      ...shareOut(1 - taste.diphthongShare, vowels),
      ...shareOut(taste.diphthongShare, taste.diphthongs),
    ]),
    coda: new Map([
      ['', 1 - taste.closedShare],
      ...shareOut(taste.closedShare, taste.finals.filter(isSayable)),
    ]),
  };
});

/** The share of words with so many syllables: a bell around the mean. */
export function lengthShare(taste: Taste, syllables: number): number {
  const spread = 0.66;
  const deviation = (syllables - taste.syllables) / spread;
  return Math.exp(-(deviation ** 2) / 2) / (spread * Math.sqrt(2 * Math.PI));
}
