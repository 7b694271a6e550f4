import type { Lexicon } from '../../grammar/lexicon.ts';
import { type Oblique, type Phrase, phrase, wordsIn } from '../../grammar/meaning.ts';

import { PREPOSITIONS, table } from './closed-words.ts';

// What Toki Pona says with several words. Each holds only in a language that has all its parts and
// no word of its own for the whole.

/** Nouns, as a head and its modifiers. Where two are alike, the first is used to read back. */
const COMPOUNDS = table({
  ...{ friend: 'person good', enemy: 'person bad', child: 'person small', kid: 'person small' },
  ...{ baby: 'person small', 'toki pona': 'speak good', who: 'person what', whom: 'person what' },
  ...{ nobody: 'person not', 'no one': 'person not', everyone: 'person all' },
  ...{
    everybody: 'person all',
    teacher: 'person know',
    soldier: 'person fight',
    city: 'land house',
  },
  ...{ town: 'land house', car: 'house go', bathroom: 'house water', toilet: 'house water' },
  ...{
    meat: 'food animal',
    alcohol: 'water strange',
    wine: 'water strange',
    beer: 'water strange',
  },
});

/** Adverbs, as a preposition, a head and its modifiers. */
const CIRCUMSTANCES = table({
  ...{ here: 'in place this', there: 'in place this', everywhere: 'in place all' },
  ...{ now: 'in time this', always: 'in time all', often: 'in time many', never: 'in time not' },
  ...{ today: 'in time day this', tonight: 'in time night this', 'every day': 'in time day all' },
  ...{ yesterday: 'in time day last', tomorrow: 'in time day next', 'at night': 'in time night' },
  ...{ 'last night': 'in time night last', 'every night': 'in time night all' },
  ...{ where: 'in what', when: 'in time what', why: 'from what', how: 'using way what' },
  ...{ inside: 'in inside', home: 'to house' },
});

/** Other ways to say what the reader already knows. */
export const PARAPHRASES = table({
  ...{ whose: "who 's", 'because of': 'from', 'out of': 'from', 'next to': 'beside' },
  ...{ 'in front of': 'at the face of', 'on top of': 'above', 'a lot of': 'many' },
  ...{ 'lots of': 'many', 'a lot': 'much', 'very much': 'much', 'so much': 'much' },
  ...{ 'how many': 'what many', 'how much': 'what much', 'a few': 'few', 'a little': 'slightly' },
  ...{ object: 'thing', objects: 'things', 'would like': 'want', 'have got': 'have' },
  ...{ 'has got': 'has', 'how are you': 'how do you feel', 'thank you': 'you are good' },
  ...{ thanks: 'you are good', goodbye: 'i go', bye: 'i go', 'good night': 'good sleep' },
  ...{ goodnight: 'good sleep', 'good morning': 'good day', 'i am sorry': 'i fail' },
  ...{ sorry: 'i fail', yes: 'true', 'how to': 'to' },
  ...{
    'come back': 'return',
    'would you like': 'do you want',
    'nice to meet you': 'i like to see you',
    'it is raining': 'water comes from the sky',
    "it 's raining": 'water comes from the sky',
    better: 'very good',
    best: 'very good',
    worse: 'very bad',
    worst: 'very bad',
    'right now': 'now',
  },
});

/** Things that are said whole, by the meanings of their words in order. */
export const SAYINGS = table({
  ...{ 'good to you': 'thank you', 'go good': 'goodbye', 'come good': 'welcome' },
  ...{ 'i fail': 'I am sorry', 'sleep good': 'good night', 'day good': 'good day' },
  ...{ true: 'yes', not: 'no', 'speak ah': 'hello' },
});

/** "I like fruit" is "fruit is good to me". */
export const LIKINGS = table({ like: 'good', enjoy: 'good', dislike: 'bad', hate: 'bad' });

/** "I am happy" is "I feel good". */
export const FEELINGS = table({ happy: 'good', glad: 'good', sad: 'bad', unhappy: 'bad' });

/** "I am hungry" is "I want food". */
export const NEEDS = table({ hungry: 'food', thirsty: 'water', tired: 'sleep', sleepy: 'sleep' });

export function knowsAll(lexicon: Lexicon, meanings: readonly string[]): boolean {
  return meanings.every((meaning) => lexicon.meaning(meaning));
}

function phraseFrom(lexicon: Lexicon, meanings: readonly string[]): Phrase | undefined {
  const [head, ...modifiers] = meanings.map((meaning) => lexicon.idOf(meaning));
  return head && knowsAll(lexicon, meanings) ? phrase(head, { modifiers }) : undefined;
}

/** Whether the language has a word for just this, as opposed to one that merely covers it. */
export function hasOwnWord(lexicon: Lexicon, english: string): boolean {
  return lexicon.meaning(english)?.glosses[0].toLowerCase() === english;
}

export function compoundFor(lexicon: Lexicon, english: string): Phrase | undefined {
  const parts = hasOwnWord(lexicon, english) ? undefined : COMPOUNDS.get(english);
  return parts === undefined ? undefined : phraseFrom(lexicon, parts.split(' '));
}

export const isCircumstance = (english: string): boolean => CIRCUMSTANCES.has(english);

export function circumstanceFor(lexicon: Lexicon, english: string): Oblique | undefined {
  const [preposition = '', ...meanings] = CIRCUMSTANCES.get(english)?.split(' ') ?? [];
  const role = PREPOSITIONS.get(preposition)?.case;
  const own = hasOwnWord(lexicon, english) && !meanings.includes('what');
  const said = phraseFrom(lexicon, own ? [english] : meanings);
  return role && said && { case: role, phrase: said };
}

const beginsWith = (whole: Phrase, part: Phrase | undefined): boolean =>
  whole.head === part?.head && part.modifiers.every((id, at) => whole.modifiers[at] === id);

/** The English noun that a phrase begins with, and the phrase without the modifier that made it. */
export function compoundIn(
  lexicon: Lexicon,
  whole: Phrase,
): { noun: string; rest: Phrase } | undefined {
  const { modifiers, possessor } = whole;
  // A noun after a noun may have been heard as its owner.
  const isOwner = modifiers.length === 0 && possessor && !possessor.joined;
  const flat = isOwner
    ? {
        ...possessor,
        head: whole.head,
        modifiers: [possessor.head, ...possessor.modifiers],
        plural: whole.plural || possessor.plural,
      }
    : whole;
  const noun = [...COMPOUNDS.keys()].find((each) => beginsWith(flat, compoundFor(lexicon, each)));
  return noun === undefined
    ? undefined
    : { noun, rest: { ...flat, modifiers: flat.modifiers.slice(1) } };
}

/** The adverb that says the same, such as "here" or "why". */
export function circumstanceIn(lexicon: Lexicon, oblique: Oblique): string | undefined {
  if (oblique.phrase.joined) return undefined;
  const all = [
    ...wordsIn(oblique.phrase).slice(1),
    ...(oblique.phrase.plural ? [lexicon.idOf('many')] : []),
  ];
  return [...CIRCUMSTANCES.keys()].find((english) => {
    const each = circumstanceFor(lexicon, english);
    return (
      each?.case === oblique.case &&
      each.phrase.modifiers.length === all.length &&
      beginsWith({ ...oblique.phrase, modifiers: all }, each.phrase)
    );
  });
}
