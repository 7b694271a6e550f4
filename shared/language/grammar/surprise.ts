import { lexiconOf, type Speech } from './lexicon.ts';
import type { Senses } from './roles.ts';

/** A place in a sentence that a word can fill. */
export type Job = 'noun' | 'modifier' | 'verb' | 'modal';

export const PRONOUNS = ['i', 'you', 'it'];

/** By their glosses: words that mean nothing by themselves. */
const MERE_PARTICLES = ['object', 'does', 'of', 'given', 'hey', 'and', 'or'];
const AUXILIARIES = [
  'want',
  'need',
  'must',
  'can',
  'come',
  'become',
  'stay',
  'begin',
  'stop',
  'know',
];

const UNTHINKABLE = 20;

function byRole({ main, as }: Senses, job: Job): number {
  if (main === 'function') {
    if (MERE_PARTICLES.includes(as.function ?? '')) return UNTHINKABLE;
    const pronoun = PRONOUNS.includes(as.function ?? '');
    return { noun: pronoun ? 0 : 1, modifier: pronoun ? 4 : 0, verb: 2, modal: UNTHINKABLE }[job];
  }
  switch (job) {
    case 'noun':
      return main === 'noun' ? 0 : as.noun ? 1 : 3;
    case 'modifier':
      return main === 'adjective' || main === 'adverb' ? 0 : (as.adjective ?? as.adverb) ? 1 : 2.5;
    case 'verb':
      if (main === 'noun') return as.verb ? 1 : 2;
      return main === 'verb' || main === 'preposition' ? 0 : 0.75;
    case 'modal':
      return main === 'verb' ? 2 : UNTHINKABLE;
  }
}

/**
 * How odd it is to meet this word in this job. Any word may do any job, as in Toki Pona, so the
 * parser takes the reading that surprises it least. A word that is also a particle is first that.
 */
export function surpriseAt(speech: Speech, id: string, job: Job): number {
  const lexicon = lexiconOf(speech.words);
  const busy = speech.grammar.particles.some(({ wordIds }) => wordIds.at(-1) === id) ? 0.25 : 0;
  if (job === 'modal' && AUXILIARIES.some((gloss) => lexicon.idOf(gloss) === id))
    return busy + 0.25;
  const senses = lexicon.senses(id);
  if (!senses) return job === 'modal' ? 2 : job === 'modifier' ? 0.25 : 0;
  return busy + byRole(senses, job);
}
