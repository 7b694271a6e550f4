import type { Lexicon } from '../../grammar/lexicon.ts';
import { gap, type Phrase, phrase } from '../../grammar/meaning.ts';
import { englishRoles, type Role } from '../../grammar/roles.ts';
import type { WordClass } from '../../word.ts';
import { conceptOf } from '../../words/concepts.ts';
import { isClosed } from './closed-words.ts';
import { circumstanceFor, compoundFor, isCircumstance, LIKINGS } from './idioms.ts';
import {
  adjectivesBehind,
  apparentForms,
  singularsOf,
  type VerbForm,
  verbsBehind,
} from './inflection.ts';
import { perPlace, type Reading, reading, type Source } from './reading.ts';

// What the word at a place could be. A word that the language lacks is a gap, spelt as it was typed.

const COST = { unknown: 1, otherRole: 3 };
/** A gloss may be several words: "look at". */
const LENGTHS = [1, 2, 3];

const STANDS_FOR_NOUN = /^(?:(?:some|any|every|no)(?:thing|one|body)|none|who)$/;
/** They end like "softly", but have drifted from their adjectives. */
const FALSE_ADVERBS = ['hardly', 'shortly', 'lately', 'nearly'];
/** Small words that are also ordinary ones. */
const ALSO_OPEN = ['do', 'does', 'did', 'have', 'has', 'had', 'like', 'using', 'inside'];

function costAs(lexicon: Lexicon, english: string, role: Role): number | undefined {
  const word = lexicon.meaning(english);
  if (!word) return undefined;
  const listed = englishRoles(english);
  if (listed.includes(role) || (role === 'noun' && STANDS_FOR_NOUN.test(english))) return 0;
  if (listed.includes('function') || listed.includes('preposition')) return undefined;
  if (listed.length > 0) return COST.otherRole;
  return lexicon.senses(word.id)?.main === role ? 0 : COST.otherRole / 2;
}

function lookUp<T>(
  { words }: Source,
  at: number,
  read: (text: string, end: number) => Reading<T>[],
): Reading<T>[] {
  return LENGTHS.filter((length) => at + length <= words.length).flatMap((length) => {
    const text = words.slice(at, at + length).join(' ');
    if (isClosed(text) && !ALSO_OPEN.includes(text)) return [];
    return read(text, at + length).map((each) => ({ ...each, cost: each.cost + 1 - length }));
  });
}

function known<T>(cost: number | undefined, end: number, value: T): Reading<T>[] {
  return cost === undefined ? [] : [reading(end, value, cost)];
}

const knownNouns = perPlace<Phrase>((source, at) =>
  lookUp(source, at, (text, end) =>
    [text, ...singularsOf(text)].flatMap((noun) => {
      const { lexicon } = source;
      const plural = noun !== text;
      const compound = compoundFor(lexicon, noun);
      if (compound) return [reading(end, { ...compound, plural }, -0.1)];
      const cost = isClosed(noun) && noun !== 'inside' ? undefined : costAs(lexicon, noun, 'noun');
      return known(cost, end, phrase(lexicon.idOf(noun), { plural }));
    }),
  ),
);

export interface Verb {
  id: string;
  english: string;
  form: VerbForm;
}

const knownVerbs = perPlace<Verb>((source, at) =>
  lookUp(source, at, (text, end) => {
    const { lexicon } = source;
    const [first = '', ...rest] = text.split(' ');
    return verbsBehind(first).flatMap(({ verb, form }) => {
      const english = [verb, ...rest].join(' ');
      const liking = LIKINGS.get(english);
      const isSayable = liking && (lexicon.meaning(liking) ?? lexicon.meaning(english));
      const cost = isSayable ? 0 : costAs(lexicon, english, 'verb');
      return known(cost, end, { id: lexicon.idOf(english), english, form });
    });
  }),
);

const knownAdjectives = perPlace<string>((source, at) =>
  lookUp(source, at, (text, end) =>
    known(costAs(source.lexicon, text, 'adjective'), end, source.lexicon.idOf(text)),
  ),
);

const knownAdverbs = perPlace<string>((source, at) => {
  const { lexicon } = source;
  const word = source.words[at] ?? '';
  if (['much', 'more'].includes(word)) return [reading(at + 1, lexicon.idOf('many'), 0.5)];
  const adjectives = FALSE_ADVERBS.includes(word) ? [] : adjectivesBehind(word);
  return [
    ...lookUp(source, at, (text, end) => {
      // "Run fast", "feel good".
      const cost = costAs(lexicon, text, 'adjective') === 0 ? 1 : costAs(lexicon, text, 'adverb');
      return known(cost, end, lexicon.idOf(text));
    }),
    ...adjectives.flatMap((each) =>
      known(costAs(lexicon, each, 'adjective'), at + 1, lexicon.idOf(each)),
    ),
  ];
});

/** The word at `at`, if the language has nothing for it in any role. */
function stranger(source: Source, at: number): string | undefined {
  const word = source.words[at];
  if (word === undefined || isClosed(word) || source.lexicon.meaning(word)) return undefined;
  if (circumstanceFor(source.lexicon, word)) return undefined;
  const isKnown = [knownNouns, knownVerbs, knownAdverbs].some((read) =>
    read(source, at).some((each) => each.at === at + 1),
  );
  return isKnown ? undefined : word;
}

const ROLE_OF_CONCEPT: Partial<Record<WordClass, Role>> = { action: 'verb', quality: 'adjective' };

/** English may know a word's part of speech though the language has no word for it yet. */
function unknownCost(word: string, role: Role): number {
  const guesses = [word, ...singularsOf(word), ...verbsBehind(word).map(({ verb }) => verb)];
  const roles = guesses.flatMap((each) => {
    const concept = conceptOf(each);
    return [...englishRoles(each), ...(concept ? [ROLE_OF_CONCEPT[concept.class] ?? 'noun'] : [])];
  });
  if (isCircumstance(word)) return role === 'adverb' ? 0 : COST.otherRole;
  if (role === 'adverb' && word.endsWith('ly')) return COST.unknown;
  if (roles.length > 0) return roles.includes(role) ? COST.unknown / 2 : COST.unknown * 2;
  if (word.endsWith('ly')) return COST.unknown * 2;
  return role === 'adverb' ? COST.otherRole : COST.unknown;
}

function orUnknown<T>(
  read: (source: Source, at: number) => Reading<T>[],
  role: Role,
  values: (word: string) => T[],
): (source: Source, at: number) => Reading<T>[] {
  return perPlace((source, at) => {
    const word = stranger(source, at);
    const gaps = word
      ? values(word).map((each) => reading(at + 1, each, unknownCost(word, role)))
      : [];
    return [...read(source, at), ...gaps];
  });
}

export const nounsAt = orUnknown(knownNouns, 'noun', (word) => [phrase(gap(word))]);
export const adjectivesAt = orUnknown(knownAdjectives, 'adjective', (word) => [gap(word)]);
const possibleAdverbsAt = orUnknown(knownAdverbs, 'adverb', (word) => [gap(word)]);

/** An adverb can stand anywhere, so to let any word but the last be one would multiply the readings. */
export const adverbsAt = perPlace((source, at) =>
  possibleAdverbsAt(source, at).filter(
    ({ cost }) => cost < COST.unknown * 2 || at === source.words.length - 1,
  ),
);

const openVerbsAt = orUnknown(knownVerbs, 'verb', (word) =>
  apparentForms(word).map((form) => ({ id: gap(word), english: word, form })),
);

export function verbsAt(source: Source, at: number): Reading<Verb>[] {
  const word = source.words[at] ?? '';
  const found = openVerbsAt(source, at);
  if (found.length > 0 || !ALSO_OPEN.includes(word)) return found;
  return verbsBehind(word)
    .filter(({ verb }) => ['do', 'have', 'like'].includes(verb))
    .map(({ verb, form }) => reading(at + 1, { id: gap(verb), english: verb, form }, COST.unknown));
}
