import { memo } from '../../memo.ts';
import { type Feature, hostOf } from '../features.ts';
import type { Heard } from '../hear.ts';
import { type Lexicon, lexiconOf, type Speech } from '../lexicon.ts';
import type { Senses } from '../roles.ts';

/** A place in a sentence that a word can fill. */
export type Job = 'noun' | 'modifier' | 'verb' | 'modal';

/** One reading of a word, with how odd it would be to meet it in each job. */
export interface Candidate {
  id: string;
  marking: readonly Feature[];
  /** The kind of word that its inflections belong on, if it has any. */
  host: 'noun' | 'verb' | null;
  surprise: Readonly<Record<Job, number>>;
}

const PRONOUNS = ['i', 'you', 'it'];

/** By their glosses: words that mean nothing by themselves. */
const MERE_PARTICLES = ['object', 'does', 'of', 'given', 'hey', 'and', 'or'];
const AUXILIARIES = 'want need must can come become stay begin stop know'.split(' ');

const UNTHINKABLE = 20;
const UNKNOWN_WORD = { noun: 0, modifier: 0.25, verb: 0, modal: 2 };
/** A word that is also a particle is first that. */
const BUSY = 0.25;
const AUXILIARY = 0.25;
/** Enough to settle a tie: "we" is said more often than any noun that sounds like it. */
const FAMILIAR = -0.01;

const auxiliariesOf = memo((lexicon: Lexicon) => AUXILIARIES.map((each) => lexicon.idOf(each)));

/** Any word may do any job, as in Toki Pona, but not with equal ease. */
const surpriseOf = memo(({ main, as }: Senses): Candidate['surprise'] => {
  if (main === 'function') {
    const never = UNTHINKABLE;
    if (MERE_PARTICLES.includes(as.function ?? '')) {
      return { noun: never, modifier: never, verb: never, modal: never };
    }
    const pronoun = PRONOUNS.includes(as.function ?? '');
    return { noun: pronoun ? FAMILIAR : 1, modifier: pronoun ? 4 : 0, verb: 2, modal: never };
  }
  const describes = main === 'adjective' || main === 'adverb';
  const acts = main === 'verb' || main === 'preposition';
  return {
    noun: main === 'noun' ? 0 : as.noun ? 1 : 3,
    modifier: describes ? 0 : (as.adjective ?? as.adverb) ? 1 : 2.5,
    verb: acts ? 0 : main !== 'noun' ? 0.75 : as.verb ? 1 : 2,
    modal: main === 'verb' ? 2 : UNTHINKABLE,
  };
});

export function isPronoun(lexicon: Lexicon, id: string): boolean {
  const senses = lexicon.senses(id);
  return senses !== undefined && surpriseOf(senses).noun === FAMILIAR;
}

const describe = memo((senses: Senses): string => Object.values(surpriseOf(senses)).join());

/** Differs wherever two lexicons would have `weigh` treat a word differently. */
export function habitsOf(lexicon: Lexicon, id: string): string {
  const senses = lexicon.senses(id);
  return `${senses ? describe(senses) : ''}${auxiliariesOf(lexicon).includes(id) ? '+' : ''}`;
}

export function weigh({ words, grammar }: Speech, { id, marking }: Heard): Candidate {
  const lexicon = lexiconOf(words);
  const senses = lexicon.senses(id);
  const usual = senses ? surpriseOf(senses) : UNKNOWN_WORD;
  const busy = grammar.particles.some(({ wordIds }) => wordIds.at(-1) === id) ? BUSY : 0;
  return {
    id,
    marking,
    host: marking[0] ? hostOf(marking[0]) : null,
    surprise: {
      noun: busy + usual.noun,
      modifier: busy + usual.modifier,
      verb: busy + usual.verb,
      modal: busy + (auxiliariesOf(lexicon).includes(id) ? AUXILIARY : usual.modal),
    },
  };
}
