import { memo } from '../memo.ts';
import type { Form, Word } from '../word.ts';
import { isVowel } from './features.ts';
import { idealOf, lengthShare, type Shares, STRAY } from './ideal.ts';
import { shapeOf } from './shape.ts';
import type { Taste } from './taste.ts';

/**
 * Strain is how far a lexicon is from its taste: the Kullback-Leibler divergence, summed over
 * these tables, of what its words do from what the taste would have. It grows when words take on
 * what the taste dislikes, and also when they crowd into a few of the shapes it likes.
 */
const TABLES = ['length', 'onset', 'medial', 'nucleus', 'coda', 'cv', 'vc', 'vv', 'cc'] as const;
type Table = (typeof TABLES)[number];

/** One thing that a word does, such as having "n t" between vowels. */
interface Trait {
  table: Table;
  key: string;
}

/** One object for each trait, so that counting needs no strings. */
type TraitTable = Record<Table, Map<string, Trait>>;

const CLUMSY_PAIRS = ['j i', 'j y', 'w u', 'w o', 'w y', 'i j', 'u w'];

const traitReader = memo((_taste: Taste): ((form: Form) => Trait[]) => {
  const known = Object.fromEntries(TABLES.map((table) => [table, new Map()])) as TraitTable;
  return memo((form: Form) => {
    const traits: Trait[] = [];
    const add = (table: Table, key: string): void => {
      const trait = known[table].get(key) ?? { table, key };
      known[table].set(key, trait);
      traits.push(trait);
    };
    const { leads, nuclei, coda, pairs } = shapeOf(form);
    add('length', String(nuclei.length));
    add('coda', coda);
    leads.forEach((run, at) => add(at === 0 ? 'onset' : 'medial', run));
    for (const run of nuclei) add('nucleus', run);
    for (const pair of pairs) add('cv', pair);
    let [vowel, consonant] = ['', ''];
    form.forEach((sound, at) => {
      const afterVowel = isVowel(form[at - 1] ?? '');
      if (isVowel(sound)) {
        if (vowel && !afterVowel) add('vv', `${vowel} ${sound}`);
        vowel = sound;
        return;
      }
      if (afterVowel) add('vc', `${vowel} ${sound}`);
      if (afterVowel && consonant) add('cc', `${consonant} ${sound}`);
      consonant = sound;
    });
    return traits;
  });
});

function idealShare(taste: Taste, { table, key }: Trait): number {
  const ideal = idealOf(taste);
  if (table === 'length') return lengthShare(taste, Number(key));
  if (table === 'onset' || table === 'medial' || table === 'nucleus' || table === 'coda') {
    return ideal[table].get(key) ?? STRAY;
  }
  const [first = '', second = ''] = key.split(' ');
  const sharesOf = (sound: string): Shares => (isVowel(sound) ? ideal.vowel : ideal.consonant);
  const share = (sound: string): number => sharesOf(sound).get(sound) ?? 10 * STRAY;
  const clumsy = CLUMSY_PAIRS.includes(key) || (table === 'cc' && first === second);
  return share(first) * share(second) * (clumsy ? 0.1 : 1);
}

type Tally = Map<Trait, number>;

function count(tally: Tally, traits: readonly Trait[], step: number): void {
  for (const trait of traits) tally.set(trait, (tally.get(trait) ?? 0) + step);
}

function totalsOf(tally: Tally): Map<Table, number> {
  const totals = new Map<Table, number>();
  for (const [{ table }, times] of tally) totals.set(table, (totals.get(table) ?? 0) + times);
  return totals;
}

const nLogN = (n: number): number => (n > 0 ? n * Math.log(n) : 0);

/** What the strain would rise by, in nats, if some forms went and others came. */
export type Gauge = (gone: readonly Form[], come: readonly Form[]) => number;

export function strainGauge(taste: Taste, words: readonly Word[]): Gauge {
  const traitsOf = traitReader(taste);
  const tally: Tally = new Map();
  for (const { form } of words) count(tally, traitsOf(form), 1);
  const totals = totalsOf(tally);
  const surprise = surpriseOf(taste);
  return (gone, come) => {
    const moves: Tally = new Map();
    for (const form of gone) count(moves, traitsOf(form), -1);
    for (const form of come) count(moves, traitsOf(form), 1);
    let rise = 0;
    for (const [trait, move] of moves) {
      if (move === 0) continue;
      const had = tally.get(trait) ?? 0;
      rise += nLogN(had + move) - nLogN(had) + move * surprise(trait);
    }
    for (const [table, move] of totalsOf(moves)) {
      const had = totals.get(table) ?? 0;
      rise -= nLogN(had + move) - nLogN(had);
    }
    return rise;
  };
}

const surpriseOf = memo((taste: Taste) =>
  memo((trait: Trait): number => -Math.log(idealShare(taste, trait))),
);
