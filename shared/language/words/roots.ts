import tokiPonaWords from '../../../assets/languages/toki-pona-words.json' with { type: 'json' };
import type { Random } from '../../random.ts';
import { BOUNDS } from '../bounds.ts';
import { idealOf } from '../sounds/ideal.ts';
import { inferPhonology, type Phonology } from '../sounds/phonology.ts';
import { soundsOf } from '../sounds/shape.ts';
import { spell } from '../sounds/spelling.ts';
import { drawTaste, type Taste } from '../sounds/taste.ts';
import { WORD_CLASSES, type WordClass } from '../word.ts';
import { inventedForms } from './coining.ts';
import { CONCEPTS } from './concepts.ts';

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
  const broad = random.shuffle(tokiPonaWords).map(({ glosses, class: name }) => ({
    definition: glosses.slice(0, 4).join(', '),
    class: WORD_CLASSES.find((each) => each === name) ?? 'entity',
  }));
  const particular = random
    .shuffle(CONCEPTS)
    .map(({ definition, class: name }) => ({ definition, class: name }));
  const isRelation = (meaning: Omit<Root, 'word'>): number => Number(meaning.class === 'relation');
  return [...broad.sort((a, b) => isRelation(a) - isRelation(b)), ...particular];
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
  const taste = drawTaste(['p', 'j'], random);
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
