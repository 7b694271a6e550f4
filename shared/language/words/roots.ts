import type { Random } from '../../random.ts';
import { BOUNDS } from '../bounds.ts';
import { idealOf } from '../sounds/ideal.ts';
import { inferPhonology, type Phonology } from '../sounds/phonology.ts';
import { soundsOf } from '../sounds/shape.ts';
import { spell } from '../sounds/spelling.ts';
import { drawTaste, type Taste } from '../sounds/taste.ts';
import type { WordClass } from '../word.ts';
import { inventedForms } from './coining.ts';
import { BASICS, CONCEPTS } from './concepts.ts';

export interface Root {
  word: string;
  definition: string;
  class: WordClass;
}

/** The phonotactics that permit just what a taste likes. */
function phonologyFor(taste: Taste): Phonology {
  const { onset, medial, nucleus, coda } = idealOf(taste);
  const samples = [
    ...[...onset.keys()].map((run) => [...soundsOf(run), 'a']),
    ...[...medial.keys()].map((run) => ['a', ...soundsOf(run), 'a']),
    ...[...nucleus.keys()].map(soundsOf),
    ...[...coda.keys()].map((run) => ['a', ...soundsOf(run)]),
  ];
  return inferPhonology(samples);
}

/** The broad meanings that any language needs come first, and the particular ones after. */
function meanings(random: Random): Omit<Root, 'word'>[] {
  const all = [...random.shuffle(BASICS), ...random.shuffle(CONCEPTS)];
  return all
    .filter(({ gloss }, at) => all.findIndex((other) => other.gloss === gloss) === at)
    .map(({ definition, class: name }) => ({ definition, class: name }));
}

/** A word list in a sound of its own, fit to start a run from. */
export function freshRoots(
  count: number,
  random: Random,
  isBanned: (text: string) => boolean,
): Root[] {
  if (!Number.isInteger(count) || count < 1 || count > BOUNDS.words.most) {
    throw new RangeError(`A word list holds from 1 to ${BOUNDS.words.most} roots, not ${count}.`);
  }
  const taste = drawTaste(0, random);
  const phonology = phonologyFor(taste);
  const taken = new Set<string>();
  return meanings(random)
    .slice(0, count)
    .map((meaning) => {
      const forms = inventedForms(phonology, taste, random);
      for (let tries = 0; tries < 1000; tries++) {
        const word = spell(forms.next().value);
        if (taken.has(word) || isBanned(word)) continue;
        taken.add(word);
        return { word, ...meaning };
      }
      throw new Error('The filter refuses every root that could be invented.');
    });
}
