import type { Case } from '../grammar/features.ts';
import type { Meaning } from '../grammar/meaning.ts';
import type { Said } from '../grammar/render.ts';

/** The word that ties a clause to its neighbour. */
export type Link = 'and' | 'or' | 'but' | 'if' | 'when' | 'because' | 'that';

/** A clause or a phrase within a sentence. */
export interface Piece {
  meaning: Meaning;
  link?: Link | undefined;
  /** For a phrase such as "in the house". */
  role?: Case | undefined;
  /** A stray word is one that fitted no clause or phrase. */
  kind?: 'greeting' | 'stray' | undefined;
}

/** One sentence in both languages. */
export interface Translated {
  /** The words of the language, each with the mark that follows it. */
  words: (Said & { mark?: string })[];
  rough: boolean;
}
