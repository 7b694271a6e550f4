import { memo } from '../memo.ts';
import { isVowel, SOUNDS } from './features.ts';
import { idealOf, lengthShare, STRAY } from './ideal.ts';
import { FIRST_CHARACTER } from './likeness.ts';
import type { Taste } from './taste.ts';

/**
 * Strain is how far a lexicon is from its taste: the Kullback-Leibler divergence, summed over
 * these tables, of what its words do from what the taste would have. It grows when words take on
 * what the taste dislikes, and also when they crowd into a few of the shapes it likes.
 */
const TABLES = ['length', 'onset', 'medial', 'nucleus', 'coda', 'cv', 'vc', 'vv', 'cc'] as const;
const [LENGTH, ONSET, MEDIAL, NUCLEUS, CODA, CV, VC, VV, CC] = [0, 1, 2, 3, 4, 5, 6, 7, 8];

// Thousands of words are weighed in a generation, so a trait is a number: a table and a pair of
// sounds, each counted from 1. Every run of three or more sounds is the one trait KNOT.
const BASE = SOUNDS.length + 2;
const TABLE_SIZE = BASE * BASE;
const KNOT = TABLE_SIZE - 1;
const IS_VOWEL = [false, ...SOUNDS.map(isVowel)];

/** Such a sound is a stray already in the table of its place, so its pairs count for less. */
const UNWANTED_SOUND = 0.004;
const CLUMSY_PAIRS = ['j i', 'j y', 'w u', 'w o', 'w y', 'i j', 'u w'];

/** Reports each thing that an encoded word does, such as having "n t" between vowels. */
function readTraits(word: string, report: (table: number, key: number) => void): void {
  let [run, syllables, vowel, consonant, previous] = [0, 0, 0, 0, 0];
  for (let at = 0; at < word.length; at++) {
    const sound = word.charCodeAt(at) - FIRST_CHARACTER + 1;
    if (IS_VOWEL[sound] && !IS_VOWEL[previous]) {
      report(syllables++ === 0 ? ONSET : MEDIAL, run);
      if (previous) report(CV, previous * BASE + sound);
      if (vowel) report(VV, vowel * BASE + sound);
      run = 0;
    } else if (!IS_VOWEL[sound] && IS_VOWEL[previous]) {
      report(NUCLEUS, run);
      report(VC, vowel * BASE + sound);
      if (consonant) report(CC, consonant * BASE + sound);
      run = 0;
    }
    run = run < BASE ? run * BASE + sound : KNOT;
    if (IS_VOWEL[sound]) vowel = sound;
    else consonant = sound;
    previous = sound;
  }
  if (IS_VOWEL[previous]) report(NUCLEUS, run);
  report(CODA, IS_VOWEL[previous] ? 0 : run);
  report(LENGTH, syllables);
}

function idealShare(taste: Taste, trait: number): number {
  const [table = 'length', key] = [TABLES[Math.floor(trait / TABLE_SIZE)], trait % TABLE_SIZE];
  if (table === 'length') return Math.max(STRAY, lengthShare(taste, key));
  if (key === KNOT) return STRAY / 100;
  const ideal = idealOf(taste);
  const sounds = [Math.floor(key / BASE), key % BASE].flatMap((code) => SOUNDS[code - 1] ?? []);
  if (table === 'onset' || table === 'medial' || table === 'nucleus' || table === 'coda') {
    return ideal[table].get(sounds.join(' ')) ?? STRAY;
  }
  const share = (sound = ''): number =>
    (isVowel(sound) ? ideal.vowel : ideal.consonant).get(sound) ?? UNWANTED_SOUND;
  const [first, second] = sounds;
  const clumsy = CLUMSY_PAIRS.includes(sounds.join(' ')) || (table === 'cc' && first === second);
  return share(first) * share(second) * (clumsy ? 0.1 : 1);
}

const surprisesOf = memo((taste: Taste): ((trait: number) => number) => {
  const known = new Float64Array(TABLES.length * TABLE_SIZE);
  return (trait) => (known[trait] ||= -Math.log(idealShare(taste, trait)));
});

const nLogN = (n: number): number => (n > 0 ? n * Math.log(n) : 0);

/** What the strain would rise by, in nats, if some encoded words went and others came. */
type Gauge = (gone: readonly string[], come: readonly string[]) => number;

export function strainGauge(taste: Taste, words: readonly string[]): Gauge {
  const surprise = surprisesOf(taste);
  // The traits, and after them the total of each table.
  const totalsFrom = TABLES.length * TABLE_SIZE;
  const tally = new Int16Array(totalsFrom + TABLES.length);
  const moves = new Int16Array(tally.length);
  const touched: number[] = [];
  const add = (counts: Int16Array, at: number, step: number): void => {
    if (counts === moves && counts[at] === 0) touched.push(at);
    counts[at] = (counts[at] ?? 0) + step;
  };
  const count = (counts: Int16Array, some: readonly string[], step: number): void => {
    const report = (table: number, key: number): void => {
      add(counts, table * TABLE_SIZE + key, step);
      add(counts, totalsFrom + table, step);
    };
    for (const word of some) readTraits(word, report);
  };
  count(tally, words, 1);
  return (gone, come) => {
    count(moves, gone, -1);
    count(moves, come, 1);
    let rise = 0;
    for (const at of touched.splice(0)) {
      const [had = 0, move = 0] = [tally[at], moves[at]];
      if (move === 0) continue;
      const crowding = nLogN(had + move) - nLogN(had);
      rise += at < totalsFrom ? crowding + move * surprise(at) : -crowding;
      moves[at] = 0;
    }
    return rise;
  };
}
