import { memo } from '../memo.ts';
import type { Speech } from './lexicon.ts';

/**
 * Remembers a result for as long as the words, the sounds and the grammar last. A language is
 * copied whenever a word is so much as spoken, so its own identity would be too short-lived.
 */
export function perSpeech<V>(compute: (speech: Speech) => V): (speech: Speech) => V {
  const results = memo((grammar: Speech['grammar']) =>
    memo((phonology: Speech['phonology']) =>
      memo((words: Speech['words']) => compute({ words, phonology, grammar })),
    ),
  );
  return ({ words, phonology, grammar }) => results(grammar)(phonology)(words);
}
