import english from '../../../assets/languages/english-roles.json' with { type: 'json' };
import { memo } from '../memo.ts';
import type { Word, WordClass } from '../word.ts';

/** A part of speech. A `function` word is a pronoun, a determiner or a mere particle. */
export type Role = 'noun' | 'verb' | 'adjective' | 'adverb' | 'preposition' | 'function';

const ROLES_BY_GLOSS = new Map<string, Role[]>();
for (const [role, glosses] of [
  ['function', english.function],
  ['preposition', english.preposition],
  ['verb', english.verb],
  ['adjective', english.adjective],
  ['noun', [...english.noun, ...english.mass]],
  ['adverb', english.adverb],
] as const) {
  for (const gloss of glosses) ROLES_BY_GLOSS.set(gloss, [...englishRoles(gloss), role]);
}

const ROLE_OF_CLASS: Readonly<Record<WordClass, Role>> = {
  entity: 'noun',
  action: 'verb',
  quality: 'adjective',
  relation: 'noun',
  abstract: 'noun',
};

/** What an English headword is known to be; nothing, for one that Toki Pona has no word for. */
export function englishRoles(gloss: string): readonly Role[] {
  return ROLES_BY_GLOSS.get(gloss) ?? [];
}

export const isMassNoun = (gloss: string): boolean => english.mass.includes(gloss);

/** A gloss as it is looked up: "To Eat" is "eat". */
export function headword(gloss: string): string {
  return gloss
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .replace(/^(?:to|an?|the) /, '');
}

export interface Senses {
  /** What the word is before all else. */
  main: Role;
  /** Its English for each role that it plays. */
  as: Partial<Record<Role, string>>;
}

export const sensesOf = memo((word: Word): Senses => {
  const byClass = ROLE_OF_CLASS[word.class];
  const first = headword(word.glosses[0]);
  const known = englishRoles(first);
  const main = known.includes(byClass) ? byClass : (known[0] ?? byClass);
  const as: Senses['as'] = { [main]: first };
  for (const gloss of word.glosses.map(headword)) {
    for (const role of englishRoles(gloss)) as[role] ??= gloss;
  }
  return { main, as };
});
