import type { ObliqueCase } from '../../grammar/features.ts';

// The small words of English, which carry its grammar.

const table = <T>(entries: Record<string, T>): ReadonlyMap<string, T> =>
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

/** Words that stand before a noun, by the meaning that each stands for. */
export const DETERMINERS = table({
  ...{ this: 'this', that: 'this', these: 'this', those: 'this', what: 'what', which: 'what' },
  ...{ no: 'not', all: 'all', every: 'all', each: 'all', many: 'many', much: 'many' },
  ...{ several: 'many', few: 'few', one: 'one', two: 'two', both: 'two', another: 'other' },
  ...{ 1: 'one', 2: 'two', 5: 'five', five: 'five' },
});

/** A noun after one of these is plural already. */
export const QUANTITIES = ['many', 'all', 'two', 'five', 'few', 'not'];
export const INTENSIFIERS = ['very', 'really', 'too', 'so'];

/** `place` is the noun that some need: "under the tree" is "at the bottom of the tree". */
export interface Preposition {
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
  between: at('inside'),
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

/** Adverbs, and the phrases that say the same with a preposition. */
export const CIRCUMSTANCES = table({
  here: 'in this place',
  there: 'in that place',
  now: 'in this time',
  today: 'in this day',
  tonight: 'in this night',
  yesterday: 'in last day',
  tomorrow: 'in next day',
  always: 'in all time',
  often: 'in many time',
  everywhere: 'in all place',
  where: 'in what',
  when: 'in what time',
  why: 'from what',
  how: 'using what way',
});

/** Words and idioms, and plainer ways to say them. */
export const PARAPHRASES = table({
  ...{ who: 'what person', whom: 'what person', whose: "what person 's", cannot: 'can not' },
  ...{ nobody: 'no person', 'no one': 'no person', everyone: 'all person', never: 'not' },
  ...{ everybody: 'all person', 'because of': 'from', 'out of': 'from', 'next to': 'beside' },
  ...{ 'in front of': 'at the front of', 'on top of': 'above', 'a lot of': 'many' },
  ...{ 'lots of': 'many', 'a lot': 'much', 'very much': 'much', 'how many': 'what' },
  ...{ 'every day': 'in all day', 'every night': 'in all night', 'last night': 'in last night' },
  ...{ child: 'small person', children: 'small people', baby: 'small person', kid: 'small person' },
  ...{
    babies: 'small people',
    kids: 'small people',
    friend: 'good person',
    friends: 'good people',
  },
  ...{ object: 'thing', objects: 'things', 'would like': 'want', 'let us': 'let we', please: '' },
  ...{ 'thank you': 'you are good', thanks: 'good', yes: 'true', 'go home': 'go to home' },
});

export const CONJUNCTIONS = ['and', 'or', 'but', 'if', 'because'];

export function isClosed(word: string): boolean {
  return (
    [...ARTICLES, ...AUXILIARIES, ...CONJUNCTIONS, 'not', 'of', "'s"].includes(word) ||
    PERSONAL_PRONOUNS.some(({ subject, object, owner, reflexive }) =>
      [subject, object, ...owner, reflexive].includes(word),
    )
  );
}
