import type { Language } from '../language.ts';
import { memo } from '../memo.ts';
import { spell } from '../sounds/spelling.ts';
import type { Word } from '../word.ts';

export const bySpelling = memo(
  (words: readonly Word[]): ReadonlyMap<string, Word> =>
    new Map(words.map((word) => [spell(word.form), word])),
);

export const byId = memo(
  (words: readonly Word[]): ReadonlyMap<string, Word> =>
    new Map(words.map((word) => [word.id, word])),
);

export function timesSpoken({ usage }: Language, word: Word): number {
  return usage[word.id]?.count ?? 0;
}

export function generationsUnspoken({ usage, generation }: Language, word: Word): number {
  return generation - (usage[word.id]?.last ?? word.lineage[0].generation);
}

export const isInherited = (word: Word): boolean => word.lineage[0].generation === 0;

/** The word with whichever of these meanings it has as its gloss: seli as "fire", not "hot". */
export function inSense(word: Word, meanings: readonly string[]): Word {
  const sense = meanings.find((meaning) => word.glosses.includes(meaning));
  return sense === undefined ? word : { ...word, glosses: [sense] };
}
