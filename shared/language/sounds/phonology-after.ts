import type { Language } from '../language.ts';
import { memo } from '../memo.ts';
import type { Form, Word } from '../word.ts';
import { awkwardness } from './clusters.ts';
import { isVowel, SOUNDS } from './features.ts';
import { inferPhonology, type Phonology } from './phonology.ts';
import { sameForm, shapeOf, soundsOf } from './shape.ts';

const MAX_GAPS = 8;

const pairsIn = memo((words: readonly Word[]): Set<string> => {
  const pairs = new Set<string>();
  for (const { form } of words) for (const pair of shapeOf(form).pairs) pairs.add(pair);
  return pairs;
});

/**
 * After a law, the language permits just what its words then do. A pair that the law has done
 * away with, as "k becomes ch before i" does with ki, is forbidden to new words for a time.
 */
export function phonologyAfter(
  before: Language,
  words: readonly Word[],
  shift: (form: Form) => Form,
): Phonology {
  const inferred = inferPhonology(words.map(({ form }) => form));
  const { consonants, vowels } = inferred;
  const attested = pairsIn(words);
  const isOutlawed = (pair: string): boolean => {
    const [alone, inside] = [soundsOf(pair), ['a', ...soundsOf(pair), 't', 'a']];
    return !sameForm(shift(alone), alone) && !sameForm(shift(inside), inside);
  };
  const isGap = (pair: string): boolean => {
    const [consonant = '', vowel = ''] = soundsOf(pair);
    // A consonant that could stand before no vowel would leave `repair` nothing to choose.
    const hasOther = (): boolean => vowels.some((other) => attested.has(`${consonant} ${other}`));
    return (
      !attested.has(pair) && consonants.includes(consonant) && vowels.includes(vowel) && hasOther()
    );
  };
  const lost = [...pairsIn(before.words)].filter(isGap).filter(isOutlawed);
  return { ...inferred, gaps: [...before.phonology.gaps.filter(isGap), ...lost].slice(-MAX_GAPS) };
}

/** Admits the sounds of the affixes, and lets a word end as they do. */
export function withAffixes(phonology: Phonology, affixes: readonly Form[]): Phonology {
  const sounds = new Set([...phonology.consonants, ...phonology.vowels, ...affixes.flat()]);
  const inventory = SOUNDS.filter((sound) => sounds.has(sound));
  const codas = affixes
    .map((form) => shapeOf(form).coda)
    .filter((coda) => coda !== '' && !awkwardness(['a', ...soundsOf(coda)]));
  return {
    ...phonology,
    consonants: inventory.filter((sound) => !isVowel(sound)),
    vowels: inventory.filter(isVowel),
    codas: [...new Set([...phonology.codas, ...codas])].sort(),
  };
}
