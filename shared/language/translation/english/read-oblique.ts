import type { Lexicon } from '../../grammar/lexicon.ts';
import { gap, type Oblique, type Phrase, phrase } from '../../grammar/meaning.ts';
import { PREPOSITIONS } from './closed-words.ts';
import { circumstanceFor, hasOwnWord } from './idioms.ts';
import { phrasesAt } from './read-phrase.ts';
import { andThen, mapped, perPlace, type Reading, reading, type Source } from './reading.ts';
import { verbsAt } from './vocabulary.ts';

/** A verb used as a noun, with any object as its owner: "eating fruit" is "the eating of fruit". */
export function deedsAt(source: Source, at: number, form: 'base' | 'gerund'): Reading<Phrase>[] {
  const verbs = verbsAt(source, at).filter(({ value }) => value.form === form);
  return andThen(verbs, ({ id }, next) => [
    reading(next, phrase(id), 0.5),
    ...mapped(phrasesAt(source, next), (possessor) => phrase(id, { possessor }), 1),
  ]);
}

const COMPANY = [
  'i',
  'you',
  'it',
  'person',
  'woman',
  'man',
  'parent',
  'sibling',
  'animal',
  'group',
];

/** Undefined if `word` is no preposition. */
export function obliqueOf(lexicon: Lexicon, word: string, noun: Phrase): Oblique | undefined {
  const isCompany = word === 'with' && COMPANY.some((each) => lexicon.idOf(each) === noun.head);
  const preposition = PREPOSITIONS.get(isCompany && lexicon.meaning('side') ? 'beside' : word);
  if (!preposition) return undefined;
  const { place, lacking } = preposition;
  if (lacking) {
    const modifiers = [...noun.modifiers, lexicon.idOf('not')];
    return { case: preposition.case, phrase: { ...noun, modifiers } };
  }
  const isOwn = word !== 'with' && hasOwnWord(lexicon, word);
  const head = place && (isOwn ? lexicon.idOf(word) : (lexicon.meaning(place)?.id ?? gap(word)));
  return { case: preposition.case, phrase: head ? phrase(head, { possessor: noun }) : noun };
}

/** A preposition with its noun, or an adverb that says as much. */
export const obliquesAt = perPlace<Oblique>((source, at): Reading<Oblique>[] => {
  const { lexicon, words } = source;
  const word = words[at] ?? '';
  const circumstances = [1, 2].flatMap((length) => {
    const oblique = circumstanceFor(lexicon, words.slice(at, at + length).join(' '));
    const fits = oblique && at + length <= words.length;
    return fits ? [reading(at + length, oblique, 0.5 - length / 2)] : [];
  });
  if (!PREPOSITIONS.has(word)) return circumstances;
  const nouns = [
    ...phrasesAt(source, at + 1),
    ...deedsAt(source, at + 1, word === 'to' ? 'base' : 'gerund'),
    ...mapped(
      obliquesAt(source, at + 1).filter((each) => each.at === at + 2),
      (each) => each.phrase,
    ),
  ];
  const governed = andThen(nouns, (noun, next) => {
    const oblique = obliqueOf(lexicon, word, noun);
    return oblique ? [reading(next, oblique)] : [];
  });
  return [...circumstances, ...governed];
});
