import type { Lexicon } from '../../grammar/lexicon.ts';
import { gap, isGap, type Phrase, phrase } from '../../grammar/meaning.ts';
import { wordFor } from '../fable.ts';
import {
  ARTICLES,
  DETERMINERS,
  INTENSIFIERS,
  PERSONAL_PRONOUNS,
  type Pronoun,
  QUANTITIES,
} from './closed-words.ts';
import {
  mapped,
  perPlace,
  type Reading,
  reading,
  repeated,
  type Source,
  andThen,
} from './reading.ts';
import { adjectivesAt, nounsAt, verbsAt } from './vocabulary.ts';

const COST = { compound: 1.5, gerund: 1, headless: 1, joining: 0.25, bareOwner: 1.5 };

const MAX_MODIFIERS = 4;

function pronounPhrase(lexicon: Lexicon, { meaning, subject, plural }: Pronoun): Phrase {
  const general = wordFor(lexicon, meaning);
  const own = lexicon.meaning(subject)?.id;
  if (own !== undefined && own !== general) return phrase(own);
  return isGap(general) ? phrase(gap(subject)) : phrase(general, { plural });
}

function pronounsAt(
  { lexicon, words }: Source,
  at: number,
  forms: (pronoun: Pronoun) => string[],
): Reading<Phrase>[] {
  const pronoun = PERSONAL_PRONOUNS.find((each) => forms(each).includes(words[at] ?? ''));
  return pronoun ? [reading(at + 1, pronounPhrase(lexicon, pronoun))] : [];
}

/** An owner goes at the far end of any chain that is there: "my very big house". */
function ownedBy(owned: Phrase, owner: Phrase | undefined): Phrase {
  if (!owner) return owned;
  if (!owned.possessor) return { ...owned, possessor: owner };
  return { ...owned, possessor: ownedBy(owned.possessor, owner) };
}

/** What has been read before the noun. */
interface Opening {
  /** Nearest the noun first. */
  modifiers: readonly string[];
  /** "Very big", which the language says as "of much bigness". */
  intense?: string | undefined;
  counted: boolean;
  owner?: Phrase | undefined;
}

const BARE: Opening = { modifiers: [], counted: false };

function determinerIds(lexicon: Lexicon, word: string): string[] | undefined {
  const meanings = DETERMINERS.get(word)?.split(' ');
  const own = lexicon.meaning(word)?.id;
  if (!meanings || own !== undefined) return meanings && [lexicon.idOf(word)];
  const ids = meanings.map((meaning) => lexicon.idOf(meaning));
  return ids.some(isGap) ? [gap(word)] : ids;
}

function beforeNoun(source: Source, opening: Opening, at: number): Reading<Opening>[] {
  const { lexicon, words } = source;
  const word = words[at] ?? '';
  const adding = (...ids: string[]): Opening => ({
    ...opening,
    modifiers: [...ids, ...opening.modifiers],
  });
  if (opening.modifiers.length >= MAX_MODIFIERS) return [];
  const ids = determinerIds(lexicon, word);
  if (ids) {
    const meaning = DETERMINERS.get(word)?.split(' ')[0] ?? '';
    const counted = opening.counted || QUANTITIES.includes(meaning);
    return [reading(at + 1, { ...adding(...ids), counted })];
  }
  const intense = INTENSIFIERS.includes(word) && !opening.intense;
  return [
    ...mapped(adjectivesAt(source, at), adding, 0.1),
    ...(intense
      ? mapped(adjectivesAt(source, at + 1), (id) => ({ ...opening, intense: id }), -1)
      : []),
    ...mapped(
      nounsAt(source, at).filter(({ value }) => !value.plural && value.modifiers.length === 0),
      ({ head }) => adding(head),
      COST.compound,
    ),
    ...mapped(
      verbsAt(source, at).filter(({ value }) => ['gerund', 'participle'].includes(value.form)),
      ({ id }) => adding(id),
      COST.compound,
    ),
  ];
}

function close({ lexicon }: Source, opening: Opening, noun: Phrase): Phrase {
  const { modifiers, intense, counted, owner } = opening;
  const very = intense && phrase(intense, { modifiers: [lexicon.idOf('very')] });
  const described = {
    ...noun,
    modifiers: [...noun.modifiers, ...modifiers],
    plural: noun.plural && !counted,
  };
  if (!very) return ownedBy(described, owner);
  if (!owner) return ownedBy(described, very);
  // There is room for one owner, so "very" becomes one more modifier.
  return ownedBy(
    { ...described, modifiers: [...described.modifiers, intense, ...very.modifiers] },
    owner,
  );
}

function fromOpening(source: Source, opening: Opening, at: number): Reading<Phrase>[] {
  const openings = repeated([reading(at, opening)], (each, next) => beforeNoun(source, each, next));
  return andThen(openings, (each, next) => {
    const gerunds = verbsAt(source, next).filter(({ value }) => value.form === 'gerund');
    const nouns = [
      ...nounsAt(source, next),
      ...mapped(gerunds, ({ id }) => phrase(id), COST.gerund),
    ];
    return mapped(nouns, (noun) => close(source, each, noun));
  });
}

/** "This", "all" or "two", with no noun after it. */
function headless({ lexicon, words }: Source, at: number): Reading<Phrase>[] {
  const word = words[at] ?? '';
  const [head, ...modifiers] = determinerIds(lexicon, word) ?? [];
  const plural = ['these', 'those'].includes(word);
  const cost = word === 'no' ? COST.headless * 3 : COST.headless;
  return head ? [reading(at + 1, phrase(head, { modifiers, plural }), cost)] : [];
}

/** A phrase with no "of" and no "and". */
const simpleAt = perPlace<Phrase>((source, at) => {
  const { lexicon, words } = source;
  const word = words[at] ?? '';
  const all = word === 'all' ? { modifiers: [lexicon.idOf('all')], counted: true } : undefined;
  const afterAll = at + (words[at + 1] === 'of' ? 2 : 1);
  const opened = (opening: Opening, from: number): Reading<Phrase>[] => [
    ...(ARTICLES.includes(words[from] ?? '') ? fromOpening(source, opening, from + 1) : []),
    ...andThen(
      pronounsAt(source, from, ({ owner }) => [owner[0]]),
      (owner, next) => fromOpening(source, { ...opening, owner }, next),
    ),
  ];
  const firsts = [
    ...fromOpening(source, BARE, at),
    ...opened(BARE, at),
    ...(all ? opened(all, afterAll) : []),
    ...headless(source, at),
  ];
  const owned = repeated(firsts, (owner, next) => {
    if (words[next] === "'s") return fromOpening(source, { ...BARE, owner }, next + 1);
    // "The birds’ nest" has lost its apostrophe with the rest of the punctuation.
    const isPlural = words[next - 1]?.endsWith('s') && owner.plural;
    return isPlural
      ? mapped(fromOpening(source, { ...BARE, owner }, next), (each) => each, COST.bareOwner)
      : [];
  });
  const pronouns = pronounsAt(source, at, (each) => [each.subject, each.object, each.reflexive]);
  const belongings = pronounsAt(source, at, ({ owner }) => [owner[1]]);
  return [
    ...owned,
    ...pronouns,
    ...mapped(belongings, (possessor) => phrase(lexicon.idOf('thing'), { possessor }), 1),
  ];
});

const singleAt = perPlace<Phrase>((source, at): Reading<Phrase>[] =>
  andThen(simpleAt(source, at), (first, next) => [
    reading(next, first),
    ...(source.words[next] === 'of'
      ? mapped(singleAt(source, next + 1), (owner) => ownedBy(first, owner))
      : []),
  ]),
);

/** A noun phrase, or a list of them. Commas are not seen, so a list is known by its last "and". */
export const phrasesAt = perPlace<Phrase>((source, at): Reading<Phrase>[] =>
  andThen(singleAt(source, at), (first, next) => {
    const word = source.words[next] ?? '';
    const join = (conjunction: string, rest: Phrase): Phrase => ({
      ...first,
      joined: { conjunction, phrase: rest },
    });
    if (word === 'and' || word === 'or') {
      const conjunction = source.lexicon.idOf(word);
      const rests = phrasesAt(source, next + 1);
      return [
        reading(next, first),
        ...mapped(rests, (rest) => join(conjunction, rest), COST.joining),
      ];
    }
    const lists = phrasesAt(source, next).flatMap(({ at: end, cost, value }) =>
      value.joined ? [reading(end, join(value.joined.conjunction, value), cost + 1)] : [],
    );
    return [reading(next, first), ...lists];
  }),
);
