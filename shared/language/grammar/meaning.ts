import type { ObliqueCase } from './features.ts';

// Every string here is a word's id, or a gap such as "[moon]" where the language has no word.

export interface Phrase {
  head: string;
  /** Nearest the head first. */
  modifiers: readonly string[];
  plural: boolean;
  possessor?: Phrase | undefined;
  /** The rest of "bread and fruit". */
  joined?: { conjunction: string; phrase: Phrase } | undefined;
}

export interface Oblique {
  case: ObliqueCase;
  phrase: Phrase;
}

export interface Clause {
  subject?: Phrase | undefined;
  /** A verb and its adverbs, or the quality or noun that the subject is said to be. */
  predicate: Phrase;
  /** The "want" of "want to eat". */
  modal?: string | undefined;
  object?: Phrase | undefined;
  obliques: readonly Oblique[];
  tense: 'present' | 'past' | 'future';
  negative: boolean;
  /** A question made with a word such as "what" counts as a statement. */
  force: 'statement' | 'question' | 'imperative';
}

/** A clause, or a phrase said by itself. */
export type Meaning = Clause | Phrase;

export function isClause(meaning: Meaning): meaning is Clause {
  return 'predicate' in meaning;
}

export function phrase(head: string, rest: Partial<Phrase> = {}): Phrase {
  return { head, modifiers: [], plural: false, ...rest };
}

export function clause(verb: string, rest: Partial<Clause> = {}): Clause {
  return {
    predicate: phrase(verb),
    obliques: [],
    tense: 'present',
    negative: false,
    force: 'statement',
    ...rest,
  };
}

export const gap = (english: string): string => `[${english}]`;
export const isGap = (id: string): boolean => id.startsWith('[');
export const insideGap = (id: string): string => id.slice(1, -1);

export function isSingleWord({ modifiers, plural, possessor, joined }: Phrase): boolean {
  return modifiers.length === 0 && !plural && !possessor && !joined;
}

function mapPhrase(source: Phrase, map: (word: string) => string): Phrase {
  const { head, modifiers, plural, possessor, joined } = source;
  return {
    head: map(head),
    modifiers: modifiers.map((modifier) => map(modifier)),
    plural,
    possessor: possessor && mapPhrase(possessor, map),
    joined: joined && {
      conjunction: map(joined.conjunction),
      phrase: mapPhrase(joined.phrase, map),
    },
  };
}

export function mapClause(source: Clause, map: (word: string) => string): Clause {
  return {
    subject: source.subject && mapPhrase(source.subject, map),
    modal: source.modal === undefined ? undefined : map(source.modal),
    predicate: mapPhrase(source.predicate, map),
    object: source.object && mapPhrase(source.object, map),
    obliques: source.obliques.map((each) => ({
      case: each.case,
      phrase: mapPhrase(each.phrase, map),
    })),
    tense: source.tense,
    negative: source.negative,
    force: source.force,
  };
}

export function wordsIn(meaning: Meaning): string[] {
  const words: string[] = [];
  const collect = (word: string): string => (words.push(word), word);
  if (isClause(meaning)) mapClause(meaning, collect);
  else mapPhrase(meaning, collect);
  return words;
}

export function sameMeaning(a: Meaning, b: Meaning): boolean {
  // Copying puts the fields in one order.
  const key = (meaning: Meaning): string =>
    JSON.stringify(isClause(meaning) ? mapClause(meaning, String) : mapPhrase(meaning, String));
  return key(a) === key(b);
}
