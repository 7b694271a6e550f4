import type { Lexicon } from '../../grammar/lexicon.ts';
import { isGap, isSingleWord, type Oblique, type Phrase } from '../../grammar/meaning.ts';
import { isMassNoun, type Role } from '../../grammar/roles.ts';
import { NUMBERS, PERSONAL_PRONOUNS, PLACES, PREPOSITION_OF } from './closed-words.ts';
import type { Pronoun } from './closed-words.ts';
import { circumstanceIn, compoundIn, hasOwnWord } from './idioms.ts';
import { adverbOf, conjugate, pluralOf } from './inflection.ts';

/** The language has no articles, so English takes the one that is usual in each position. */
export type Position = 'subject' | 'object' | 'definite' | 'indefinite';

/** The word's English for the first of these roles that it has, or else its gloss. */
export function englishFor(lexicon: Lexicon, id: string, ...roles: Role[]): string {
  const senses = isGap(id) ? undefined : lexicon.senses(id);
  return roles.map((role) => senses?.as[role]).find(Boolean) ?? lexicon.gloss(id);
}

export function means(lexicon: Lexicon, id: string, meaning: string): boolean {
  return lexicon.idOf(meaning) === id;
}

export function pronounOf(lexicon: Lexicon, { head, plural }: Phrase): Pronoun | undefined {
  // An artist's list may have words of its own for "we" and "she".
  const own = PERSONAL_PRONOUNS.find(
    ({ subject, meaning }) => subject !== meaning && lexicon.gloss(head) === subject,
  );
  return (
    own ??
    PERSONAL_PRONOUNS.find(
      (each) =>
        means(lexicon, head, each.meaning) && (each.plural === plural || each.meaning === 'you'),
    )
  );
}

const DETERMINER_ORDER = ['what', 'not', 'all', 'this', 'many', 'two', 'one'];

function determinersOf(lexicon: Lexicon, { modifiers }: Phrase): string[] {
  // "Five" is the word for a hand, unless the language has made one of its own.
  const numbers = NUMBERS.filter((each) => hasOwnWord(lexicon, each));
  return [...DETERMINER_ORDER, ...numbers].filter((each) => modifiers.includes(lexicon.idOf(each)));
}

function nounOf(lexicon: Lexicon, id: string): string {
  const senses = lexicon.senses(id);
  if (senses?.main === 'function' || isGap(id)) return lexicon.gloss(id);
  return (
    senses?.as.noun ?? (senses?.as.verb ? conjugate(senses.as.verb, 'gerund') : lexicon.gloss(id))
  );
}

export function isPlural(lexicon: Lexicon, phrase: Phrase): boolean {
  if (phrase.joined) return means(lexicon, phrase.joined.conjunction, 'and');
  const determiners = determinersOf(lexicon, phrase);
  const noun = compoundIn(lexicon, phrase)?.noun ?? nounOf(lexicon, phrase.head);
  if (isMassNoun(noun)) return determiners.includes('two');
  const counted = determiners.some((each) => ['many', 'two', ...NUMBERS].includes(each));
  return phrase.plural || counted;
}

export function adjectiveOf(lexicon: Lexicon, id: string): string {
  const senses = lexicon.senses(id);
  const onlyVerb = !isGap(id) && senses?.main === 'verb' && !senses.as.adjective && !senses.as.noun;
  return onlyVerb
    ? conjugate(englishFor(lexicon, id, 'verb'), 'gerund')
    : englishFor(lexicon, id, 'adjective', 'noun');
}

export function adverbFor(lexicon: Lexicon, id: string): string {
  if (means(lexicon, id, 'many')) return 'a lot';
  if (means(lexicon, id, 'what')) return 'how';
  const senses = isGap(id) ? undefined : lexicon.senses(id);
  const fromAdjective = senses?.as.adjective && adverbOf(senses.as.adjective);
  return senses?.as.adverb ?? fromAdjective ?? englishFor(lexicon, id, 'noun');
}

/** "Of much bigness" is how the language says "very big". */
function intensified(lexicon: Lexicon, phrase: Phrase | undefined): string | undefined {
  if (!phrase || lexicon.senses(phrase.head)?.main !== 'adjective') return undefined;
  const much = phrase.plural || phrase.modifiers.includes(lexicon.idOf('many'));
  const isAll = phrase.modifiers.length === (phrase.plural ? 0 : 1) && !phrase.possessor;
  return much && isAll ? `very ${adjectiveOf(lexicon, phrase.head)}` : undefined;
}

const ALONE: Readonly<Record<string, string>> = { not: 'nothing', all: 'everything' };
/** Compounds that take no article and no modifier. */
const NAMES = ['who', 'nobody', 'everyone', 'toki pona'];

/** "My" or "the bird’s". A long owner comes after "of" instead. */
function ownerOf(lexicon: Lexicon, owner: Phrase): string | undefined {
  if (owner.joined || owner.possessor) return undefined;
  const pronoun = pronounOf(lexicon, owner);
  if (pronoun) return owner.modifiers.length === 0 ? pronoun.owner[0] : undefined;
  const text = writePhrase(lexicon, owner, 'definite');
  if (text === 'who') return 'whose';
  if (lexicon.senses(owner.head)?.main === 'function' || isMassNoun(text.split(' ').at(-1) ?? '')) {
    return undefined;
  }
  return text.endsWith('s') ? `${text}’` : `${text}’s`;
}

/** Numerals add up: two and one are three. */
function numberIn(lexicon: Lexicon, ids: readonly string[]): string | undefined {
  const values = ids.map((id) => ['one', 'two'].findIndex((each) => means(lexicon, id, each)) + 1);
  return NUMBERS[values.reduce((sum, value) => sum + value, 0) - 3];
}

function writeSingle(lexicon: Lexicon, whole: Phrase, position: Position): string {
  const compound = compoundIn(lexicon, whole);
  const isName = compound && NAMES.includes(compound.noun);
  const isBare = compound && isSingleWord({ ...compound.rest, joined: undefined });
  if (isName && isBare) return compound.noun.replace('toki pona', 'Toki Pona');
  const phrase = compound && !isName ? compound.rest : whole;
  const { head, modifiers, possessor } = phrase;
  if (
    means(lexicon, head, 'person') &&
    !possessor &&
    modifiers.length > 0 &&
    modifiers.every(isGap)
  ) {
    return modifiers.join(' ');
  }
  const determiners = determinersOf(lexicon, phrase);
  const number = numberIn(lexicon, modifiers);
  const plural = isPlural(lexicon, { ...phrase, joined: undefined });
  const isCalled = means(lexicon, head, 'name') && possessor && pronounOf(lexicon, possessor);
  const noun = (isName ? undefined : compound?.noun) ?? (isCalled ? 'name' : nounOf(lexicon, head));
  const pronoun = pronounOf(lexicon, phrase);
  const very = intensified(lexicon, possessor);
  const owner =
    possessor && !very && determiners.length === 0 && !pronoun
      ? ownerOf(lexicon, possessor)
      : undefined;
  const of = possessor && !very && !owner ? ['of', writePhrase(lexicon, possessor, 'object')] : [];
  const adjectives = modifiers
    .filter((id) => !determiners.some((each) => means(lexicon, id, each)))
    .map((id) => adjectiveOf(lexicon, id))
    .reverse();
  const spoken = determiners
    .filter((each) => !number || each !== 'one')
    .map(
      (each) =>
        ({
          not: 'no',
          what: determiners.includes('many') ? 'how' : 'what',
          two: number,
          this: plural ? 'these' : 'this',
          all: plural || isMassNoun(noun) ? 'all' : 'every',
        })[each] ?? each,
    );
  const described = [...spoken, ...(very ? [very] : []), ...adjectives];

  if (pronoun) {
    const word = position === 'subject' ? pronoun.subject : pronoun.object;
    return [word === 'i' ? 'I' : word, ...described, ...of].join(' ');
  }
  if (lexicon.senses(head)?.main === 'function') {
    return [...described, noun === 'this' && plural ? 'these' : (ALONE[noun] ?? noun), ...of].join(
      ' ',
    );
  }
  const much = phrase.plural && isMassNoun(noun) ? ['much'] : [];
  const many = isGap(head) && phrase.plural ? ['many'] : [];
  const words = [
    ...much,
    ...many,
    ...described,
    plural && !isGap(head) ? pluralOf(noun) : noun,
    ...of,
  ].join(' ');
  if (owner) return `${owner} ${words}`;
  // It may well be a name.
  if (isGap(head) && words === head && position !== 'indefinite') return head;
  if (determiners.length + much.length + many.length > 0) return words;
  if (isMassNoun(noun))
    return ['subject', 'definite'].includes(position) || of.length > 0 ? `the ${words}` : words;
  if (plural && position === 'object' && of.length === 0) return words;
  if (position !== 'indefinite' || of.length > 0) return `the ${words}`;
  return plural ? words : `${/^\[?[aeiou]/.test(words) ? 'an' : 'a'} ${words}`;
}

export function writePhrase(lexicon: Lexicon, phrase: Phrase, position: Position): string {
  const first = writeSingle(lexicon, phrase, position);
  if (!phrase.joined) return first;
  const conjunction = means(lexicon, phrase.joined.conjunction, 'or') ? 'or' : 'and';
  const { phrase: next } = phrase.joined;
  const rest = writePhrase(lexicon, next, position);
  if (next.joined?.conjunction === phrase.joined.conjunction) return `${first}, ${rest}`;
  return first === 'I' ? `${rest} ${conjunction} I` : `${first} ${conjunction} ${rest}`;
}

export function writeOblique(lexicon: Lexicon, oblique: Oblique): string {
  const { case: role, phrase } = oblique;
  const circumstance = circumstanceIn(lexicon, oblique);
  if (circumstance) return circumstance;
  const isPlace =
    role === 'locative' && phrase.modifiers.length === 0 && !phrase.plural && !phrase.joined;
  const place = [...PLACES].find(([noun]) => isPlace && means(lexicon, phrase.head, noun))?.[1];
  if (place && phrase.possessor)
    return `${place} ${writePhrase(lexicon, phrase.possessor, 'definite')}`;
  if (role === 'instrumental' && compoundIn(lexicon, phrase)?.noun === 'toki pona')
    return writePhrase(lexicon, phrase, 'object');
  const preposition = role === 'instrumental' ? 'with' : PREPOSITION_OF[role];
  return `${preposition} ${writePhrase(lexicon, phrase, 'definite')}`;
}
