import { memo } from '../memo.ts';
import type { Speech } from './lexicon.ts';

const speeches = memo((grammar: Speech['grammar']) =>
  memo((phonology: Speech['phonology']) =>
    memo((words: Speech['words']): Speech => ({ words, phonology, grammar })),
  ),
);

/**
 * Remembers a result for as long as the words, the sounds and the grammar last. A language is
 * copied whenever a word is so much as spoken, so its own identity would be too short-lived.
 */
export function perSpeech<V>(compute: (speech: Speech) => V): (speech: Speech) => V {
  const remembered = memo(compute);
  return ({ words, phonology, grammar }) => remembered(speeches(grammar)(phonology)(words));
}
