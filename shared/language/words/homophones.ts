import { wordMeaning } from '../grammar/lexicon.ts';
import { neededWordIds } from '../grammar/upkeep.ts';
import type { Language } from '../language.ts';
import type { Phonology } from '../sounds/phonology.ts';
import { spell } from '../sounds/spelling.ts';
import type { Word } from '../word.ts';
import { conceptOf } from './concepts.ts';
import { timesSpoken } from './lexicon.ts';
import { classifiersOf, derivativesOf } from './word-building.ts';

/** Two words that a law has made one in sound. The keeper holds on to the form. */
interface Clash {
  keeper: Word;
  yielder: Word;
}

export function clashesIn(language: Language, words: readonly Word[]): Clash[] {
  const holders = new Map<string, Word>();
  const clashes: Clash[] = [];
  const standing = (word: Word): number =>
    (neededWordIds(language).has(word.id) ? 1e9 : 0) + timesSpoken(language, word);
  for (const word of words) {
    const holder = holders.get(spell(word.form));
    const [keeper, yielder] =
      holder && standing(holder) >= standing(word) ? [holder, word] : [word, holder];
    holders.set(spell(word.form), keeper);
    if (yielder) clashes.push({ keeper, yielder });
  }
  return clashes;
}

interface Reinforcement {
  form: Word['form'];
  helper: Word;
}

/** Lengthens a word with one of kindred meaning, as Mandarin did when its syllables fell together. */
export function reinforce(
  word: Word,
  words: readonly Word[],
  phonology: Phonology,
  isFree: (spelling: string) => boolean,
): Reinforcement | null {
  const kin = conceptOf(word.glosses[0])?.parts.flatMap((gloss) => wordMeaning(words, gloss) ?? []);
  for (const helper of [...(kin ?? []), ...classifiersOf(words, word.class)]) {
    if (helper.id === word.id) continue;
    const form = derivativesOf(phonology, word.form, helper.form).find((each) =>
      isFree(spell(each)),
    );
    if (form) return { form, helper };
  }
  return null;
}
