import { isSingleWord, type Phrase, phrase } from '../../grammar/meaning.ts';
import { INTENSIFIERS, isSubjectOnly, PREPOSITIONS } from './closed-words.ts';
import type { Draft } from './draft.ts';
import { FEELINGS, hasOwnWord, knowsAll, LIKINGS, NEEDS } from './idioms.ts';
import { deedsAt, obliqueOf } from './read-oblique.ts';
import { phrasesAt } from './read-phrase.ts';
import { andThen, mapped, type Reading, reading, type Source } from './reading.ts';
import { adjectivesAt, type Verb } from './vocabulary.ts';

// What follows the verb.

/** What a second object costs after a verb that is not one of giving. */
const ODD_OBJECT = 4;

const GIVING = ['give', 'send', 'bring', 'offer', 'tell', 'show', 'sell', 'buy', 'teach', 'write'];
const LINKING = ['feel', 'look', 'taste', 'sound', 'smell', 'seem', 'stay', 'remain'];

export function qualitiesAt(source: Source, at: number): Reading<Phrase>[] {
  if (!INTENSIFIERS.includes(source.words[at] ?? ''))
    return mapped(adjectivesAt(source, at), phrase);
  return mapped(qualitiesAt(source, at + 1), (each) => ({
    ...each,
    modifiers: [...each.modifiers, source.lexicon.idOf('very')],
  }));
}

export function complementsAt(source: Source, at: number): Reading<Phrase>[] {
  const nouns = phrasesAt(source, at).filter(({ value }) => !value.joined);
  return [...qualitiesAt(source, at), ...mapped(nouns, (each) => each, 0.1)];
}

/** "Happy" and "hungry", which the language says with "feel" and "want". */
function statesAt(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  const { lexicon, words } = source;
  const very = INTENSIFIERS.includes(words[at] ?? '') ? [lexicon.idOf('very')] : [];
  const word = words[at + very.length] ?? '';
  const [feeling, need] = [FEELINGS.get(word), NEEDS.get(word)];
  const english = feeling ? 'feel' : 'want';
  const noun = feeling ?? need;
  if (!noun || hasOwnWord(lexicon, word) || !knowsAll(lexicon, [english, noun])) return [];
  const verb: Verb = { id: lexicon.idOf(english), english, form: 'base' };
  const adverbs = [...(feeling ? [lexicon.idOf(noun)] : []), ...very, ...draft.adverbs];
  const object = feeling ? undefined : phrase(lexicon.idOf(noun));
  return [reading(at + very.length + 1, { ...draft, verb, adverbs, object }, -1)];
}

export function afterBe(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  const { asked } = draft;
  return [
    ...mapped(complementsAt(source, at), (complement) => ({ ...draft, complement })),
    ...statesAt(source, draft, at),
    ...(asked ? [reading(at, { ...draft, complement: asked, asked: undefined }, -0.5)] : []),
    reading(at, draft, 0.25),
  ];
}

export function objectsAt(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  const { verb, asked } = draft;
  if (!verb || draft.passive || draft.object) return [reading(at, draft)];
  const { english } = verb;
  const infinitive = source.words[at] === 'to' && (LIKINGS.has(english) || english === 'love');
  const goesHome = source.words[at] === 'home' && !GIVING.includes(english);
  const objects = [
    ...(goesHome || isSubjectOnly(source.words[at]) ? [] : phrasesAt(source, at)),
    ...deedsAt(source, at, 'gerund'),
    ...(infinitive ? mapped(deedsAt(source, at + 1, 'base'), (each) => each, -1) : []),
  ];
  const receiving = (first: Phrase, object: Phrase): Draft => ({
    ...draft,
    object,
    obliques: [{ case: 'dative', phrase: first }, ...draft.obliques],
  });
  const isGiving = GIVING.includes(english);
  const transitive = andThen(objects, (object, next) => [
    reading(next, { ...draft, object }),
    ...mapped(
      phrasesAt(source, next),
      (second) => receiving(object, second),
      isGiving ? 0 : ODD_OBJECT,
    ),
    ...(isGiving && asked
      ? [reading(next, { ...receiving(object, asked), asked: undefined })]
      : []),
    ...(english === 'make'
      ? mapped(qualitiesAt(source, next), (complement) => ({ ...draft, object, complement }))
      : []),
  ]);
  const linked = mapped(
    LINKING.includes(english) ? qualitiesAt(source, at) : [],
    (each) => ({
      ...draft,
      adverbs: [each.head, ...each.modifiers, ...draft.adverbs],
    }),
    -0.25,
  );
  const answered = asked ? [reading(at, { ...draft, object: asked, asked: undefined })] : [];
  // "Tell me" is "speak to me".
  const told = ['tell', 'ask', 'answer'].includes(english)
    ? objects.filter(({ value }) => isPronoun(source, value))
    : [];
  return [
    reading(at, draft),
    ...transitive,
    ...linked,
    ...answered,
    ...mapped(told, (each) => ({ ...receiving(each, each), object: undefined }), -0.25),
  ];
}

function isPronoun({ lexicon }: Source, each: Phrase): boolean {
  const isPerson = ['i', 'you', 'it'].some((meaning) => lexicon.idOf(meaning) === each.head);
  return isPerson && isSingleWord({ ...each, plural: false });
}

/** The "with" of "what do you eat with", and the "from" of "where are you from". */
export function strandedAt({ lexicon, words }: Source, draft: Draft, at: number): Reading<Draft>[] {
  const word = words[at] ?? '';
  if (!PREPOSITIONS.has(word)) return [];
  const where = draft.obliques.find((each) => each.phrase.head === lexicon.idOf('what'));
  const noun = draft.asked ?? where?.phrase;
  const oblique = noun && obliqueOf(lexicon, word, noun);
  if (!oblique) return [];
  const obliques = [...draft.obliques.filter((each) => each !== where), oblique];
  return [reading(at + 1, { ...draft, asked: undefined, obliques }, 0.25)];
}
