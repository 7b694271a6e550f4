import type { ObliqueCase } from '../../grammar/features.ts';

// The small words of English, which carry its grammar.

export const table = <T>(entries: Record<string, T>): ReadonlyMap<string, T> =>
  new Map(Object.entries(entries));

export interface Pronoun {
  meaning: 'i' | 'you' | 'it';
  plural: boolean;
  subject: string;
  object: string;
  /** Before a noun, then standing alone. */
  owner: readonly [string, string];
  reflexive: string;
}

function pronoun(meaning: Pronoun['meaning'], plural: boolean, forms: string): Pronoun {
  const [subject = '', object = '', owner = '', alone = '', reflexive = ''] = forms.split(' ');
  return { meaning, plural, subject, object, owner: [owner, alone], reflexive };
}

export const PERSONAL_PRONOUNS: readonly Pronoun[] = [
  pronoun('i', false, 'i me my mine myself'),
  pronoun('i', true, 'we us our ours ourselves'),
  pronoun('you', false, 'you you your yours yourself'),
  pronoun('it', false, 'it it its its itself'),
  pronoun('it', true, 'they them their theirs themselves'),
  pronoun('it', false, 'he him his his himself'),
  pronoun('it', false, 'she her her hers herself'),
];

export const ARTICLES = ['a', 'an', 'the', 'some', 'any'];
export const BE = ['be', 'am', 'is', 'are', 'was', 'were', 'been', 'being'];
export const DO = ['do', 'does', 'did'];
export const HAVE = ['have', 'has', 'had'];
export const WILL = ['will', 'shall', 'would'];

/** By the meaning that each stands for. */
export const MODALS = table({
  can: 'can',
  could: 'can',
  may: 'can',
  might: 'can',
  must: 'must',
  should: 'must',
});

export const AUXILIARIES = [...BE, ...DO, ...HAVE, ...WILL, ...MODALS.keys()];

/** From three upwards. */
export const NUMBERS = ['three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'];

/** Words that stand before a noun, by the meanings that each stands for. */
export const DETERMINERS = table({
  ...{ this: 'this', that: 'this', these: 'this', those: 'this', what: 'what', which: 'what' },
  ...{ no: 'not', all: 'all', every: 'all', each: 'all', many: 'many', much: 'many' },
  ...{ several: 'many', few: 'few', one: 'one', two: 'two', both: 'two', another: 'other' },
  ...{ 1: 'one', 2: 'two', 5: 'five', five: 'five', more: 'many', 0: 'not', zero: 'not' },
  ...{ three: 'two one', 3: 'two one', four: 'two two', 4: 'two two' },
  ...Object.fromEntries(NUMBERS.slice(3).map((number) => [number, number])),
});

/** A noun after one of these is plural already. */
export const QUANTITIES = ['many', 'all', 'two', 'few', 'not', ...NUMBERS];
export const INTENSIFIERS = ['very', 'really', 'too', 'so', 'more', 'most'];

/** `place` is the noun that some need: "under the tree" is "at the bottom of the tree". */
interface Preposition {
  case: ObliqueCase;
  place?: string;
  lacking?: boolean;
}

const at = (place: string): Preposition => ({ case: 'locative', place });

export const PREPOSITIONS = table<Preposition>({
  ...{ to: { case: 'dative' }, towards: { case: 'dative' }, toward: { case: 'dative' } },
  ...{ for: { case: 'dative' }, into: { case: 'dative' }, onto: { case: 'dative' } },
  ...{ in: { case: 'locative' }, at: { case: 'locative' }, on: { case: 'locative' } },
  ...{ during: { case: 'locative' }, about: { case: 'locative' }, upon: { case: 'locative' } },
  ...{ from: { case: 'ablative' }, by: { case: 'ablative' }, like: { case: 'similative' } },
  ...{
    with: { case: 'instrumental' },
    using: { case: 'instrumental' },
    as: { case: 'similative' },
  },
  ...{ under: at('bottom'), below: at('bottom'), beneath: at('bottom'), behind: at('back') },
  ...{ above: at('top'), over: at('top'), near: at('side'), beside: at('side') },
  ...{ inside: at('inside'), within: at('inside'), through: at('inside'), among: at('inside') },
  ...{ between: at('inside'), against: { case: 'dative' }, than: { case: 'dative' } },
  without: { case: 'instrumental', lacking: true },
});

export const PREPOSITION_OF: Readonly<Record<ObliqueCase, string>> = {
  dative: 'to',
  locative: 'in',
  ablative: 'from',
  instrumental: 'using',
  similative: 'like',
};

export const PLACES = table({
  bottom: 'under',
  back: 'behind',
  top: 'above',
  side: 'beside',
  inside: 'inside',
  face: 'in front of',
});

export const CONJUNCTIONS = ['and', 'or', 'but', 'if', 'when', 'because'] as const;

const CLOSED = new Set([
  ...[...ARTICLES, ...AUXILIARIES, ...CONJUNCTIONS, 'not', 'of', "'s", 'please', 'let', 'very'],
  ...['where', 'why', 'how', ...DETERMINERS.keys(), ...PREPOSITIONS.keys()],
  ...PERSONAL_PRONOUNS.flatMap(({ subject, object, owner, reflexive }) => [
    ...[subject, object, ...owner, reflexive],
  ]),
]);

/** Whether a word has a job of its own in English, and so is never taken for an unknown one. */
export const isClosed = (word: string): boolean => CLOSED.has(word);

/** "I", "we", "he", "she" and "they" can only begin a clause. */
export function isSubjectOnly(word: string | undefined): boolean {
  return PERSONAL_PRONOUNS.some(({ subject, object }) => word === subject && word !== object);
}
