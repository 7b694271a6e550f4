import { OBLIQUE_CASES } from '../grammar/features.ts';
import { markerCount } from '../grammar/grammar.ts';
import { type Lexicon, lexiconOf, type Speech } from '../grammar/lexicon.ts';
import {
  type Clause,
  clause as newClause,
  isGap,
  type Oblique,
  type Phrase,
  phrase,
} from '../grammar/meaning.ts';
import { PLACES, PREPOSITION_OF } from './english/closed-words.ts';
import { means, pronounOf } from './english/write-phrase.ts';

// The same words often have two readings. These rules choose the one that speakers mostly intend.

type Rule = (lexicon: Lexicon, clause: Clause) => Clause | undefined;

const isQuality = (lexicon: Lexicon, id: string): boolean =>
  !isGap(id) && lexicon.senses(id)?.main === 'adjective';

/** mi lon seme is "where am I?", and mi lon anpa supa is "I am under the table". */
const prepositionTakesNoun: Rule = (lexicon, clause) => {
  const { predicate, object, obliques } = clause;
  const role = OBLIQUE_CASES.find((each) => means(lexicon, predicate.head, PREPOSITION_OF[each]));
  const [head, ...modifiers] = predicate.modifiers;
  if (!role || object || (!head && !predicate.possessor)) return undefined;
  const [first, ...others] = obliques;
  const isPlace = head && [...PLACES.keys()].some((place) => means(lexicon, head, place));
  const owner = isPlace && first?.case === role ? first.phrase : undefined;
  const isNoun =
    !head || isPlace || !['adjective', 'adverb'].includes(lexicon.senses(head)?.main ?? '');
  if (!isNoun || (first?.case === role && !owner) || (head && means(lexicon, head, 'many')))
    return undefined;
  const noun = head
    ? phrase(head, { modifiers, possessor: owner ?? predicate.possessor })
    : predicate.possessor;
  if (!noun) return undefined;
  const rest = owner ? others : obliques;
  return {
    ...clause,
    predicate: phrase(predicate.head),
    obliques: [{ case: role, phrase: noun }, ...rest],
  };
};

/** ona li tawa wawa is "it goes fast", not "it goes to strength". */
const qualityIsManner: Rule = (lexicon, clause) => {
  const [first, ...obliques] = clause.obliques;
  if (first?.case !== 'dative' || !means(lexicon, clause.predicate.head, 'go')) return undefined;
  const { head, modifiers, plural, possessor, joined } = first.phrase;
  const isManner = ['strong', 'good', 'bad', 'small'].some((each) => means(lexicon, head, each));
  if (!isManner || (possessor ?? joined)) return undefined;
  const adverbs = [head, ...modifiers, ...(plural ? [lexicon.idOf('many')] : [])];
  const predicate = phrase(clause.predicate.head, {
    modifiers: [...clause.predicate.modifiers, ...adverbs],
  });
  return { ...clause, predicate, obliques };
};

/** mi wile tawa ma is "I want to go to the land". */
const auxiliaryLeads: Rule = (lexicon, clause) => {
  const { predicate, modal, object, obliques } = clause;
  const isAuxiliary = ['want', 'can'].some((each) => means(lexicon, predicate.head, each));
  const role = obliques[0]?.case;
  if (!isAuxiliary || !role || (modal ?? object) || predicate.modifiers.length > 0)
    return undefined;
  const verb = role === 'ablative' ? undefined : lexicon.meaning(PREPOSITION_OF[role]);
  return verb && { ...clause, modal: predicate.head, predicate: phrase(verb.id) };
};

/** telo li kama lete is "the water becomes cold". */
const comingIsBecoming: Rule = (lexicon, clause) => {
  const { predicate, modal, object } = clause;
  const [head, ...modifiers] = predicate.modifiers;
  const becomes = head && means(lexicon, predicate.head, 'become') && isQuality(lexicon, head);
  if (!becomes || (modal ?? object) || clause.obliques.length > 0) return undefined;
  return { ...clause, modal: predicate.head, predicate: phrase(head, { modifiers }) };
};

/** jan Sonja is a name, whichever way it was parsed. */
function named(lexicon: Lexicon, each: Phrase): Phrase {
  const { head, modifiers, possessor } = each;
  const names = [
    ...modifiers,
    ...(possessor && !possessor.possessor ? [possessor.head, ...possessor.modifiers] : []),
  ];
  if (!means(lexicon, head, 'person') || !possessor || !names.every(isGap)) return each;
  return { ...each, modifiers: names, possessor: undefined };
}

const namesAreModifiers: Rule = (lexicon, clause) => ({
  ...clause,
  subject: clause.subject && named(lexicon, clause.subject),
  predicate: named(lexicon, clause.predicate),
  object: clause.object && named(lexicon, clause.object),
  obliques: clause.obliques.map((each): Oblique => ({
    ...each,
    phrase: named(lexicon, each.phrase),
  })),
});

/** Where nothing marks an object, the noun after "go" or "in" is more likely a place. */
function objectIsPlace(speech: Speech, clause: Clause): Clause {
  const { predicate, object, obliques } = clause;
  const lexicon = lexiconOf(speech.words);
  const role = OBLIQUE_CASES.find((each) => means(lexicon, predicate.head, PREPOSITION_OF[each]));
  const isUnmarked = markerCount(speech.grammar, 'accusative') === 0;
  const isVerb = lexicon.senses(predicate.head)?.main === 'verb';
  if (!role || !object || isVerb || (role === 'dative' && !isUnmarked)) return clause;
  return { ...clause, object: undefined, obliques: [{ case: role, phrase: object }, ...obliques] };
}

const RULES = [
  prepositionTakesNoun,
  qualityIsManner,
  auxiliaryLeads,
  comingIsBecoming,
  namesAreModifiers,
];

export function asIntended(speech: Speech, clause: Clause): Clause {
  const lexicon = lexiconOf(speech.words);
  return RULES.reduce(
    (latest, rule) => rule(lexicon, latest) ?? latest,
    objectIsPlace(speech, clause),
  );
}

/** A pronoun is seldom described, so one with a verb after it is a clause that lacks its markers. */
export function unmarkedClause(lexicon: Lexicon, fragment: Phrase): Clause | undefined {
  const { head, plural, possessor, joined } = fragment;
  const [verb = '', ...modifiers] = fragment.modifiers;
  const isPredicate = ['verb', 'adjective', 'noun'].includes(lexicon.senses(verb)?.main ?? '');
  if (!isPredicate || !pronounOf(lexicon, fragment) || joined) return undefined;
  return newClause(verb, {
    subject: phrase(head, { plural }),
    predicate: phrase(verb, { modifiers, possessor }),
  });
}
