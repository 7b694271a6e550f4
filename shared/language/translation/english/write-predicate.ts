import type { Lexicon } from '../../grammar/lexicon.ts';
import { type Clause, insideGap } from '../../grammar/meaning.ts';
import { PREPOSITION_OF } from './closed-words.ts';
import { LIKINGS } from './idioms.ts';
import { apparentForms, conjugate } from './inflection.ts';
import {
  adjectiveOf,
  adverbFor,
  englishFor,
  isPlural,
  means,
  pronounOf,
  writeOblique,
  writePhrase,
} from './write-phrase.ts';

/** A verb, which may be "be", and the words that follow it. */
interface Predicate {
  verb: string;
  rest: string[];
}

/** The English for a verb with a certain object, or with any. */
const COLLOCATIONS = [
  ['eat', 'water', 'drink'],
  ['see', 'book', 'read'],
  ['go', '', 'move'],
  ['same', '', 'resemble'],
  ['speak', 'word', 'say'],
  ['speak', 'this', 'say'],
  ['speak', 'what', 'say'],
  ['feel', 'this', 'think'],
  ['make', 'what', 'do'],
] as const;

function quality(lexicon: Lexicon, { predicate }: Clause): string {
  const very = predicate.modifiers.filter((id) => means(lexicon, id, 'many')).map(() => 'very');
  const others = predicate.modifiers.filter((id) => !means(lexicon, id, 'many'));
  const word =
    lexicon.senses(predicate.head)?.main === 'adverb'
      ? lexicon.gloss(predicate.head)
      : adjectiveOf(lexicon, predicate.head);
  return [...very, ...others.map((id) => adverbFor(lexicon, id)), word].join(' ');
}

function predicateOf(lexicon: Lexicon, clause: Clause): Predicate {
  const { subject, predicate, object } = clause;
  const { head, possessor } = predicate;
  const senses = lexicon.senses(head);
  const isOrigin = ['come', 'from'].some((each) => means(lexicon, head, each));
  const obliques = clause.obliques
    .map((each) => writeOblique(lexicon, each))
    .flatMap((text) => (text === 'why' && isOrigin ? ['where', 'from'] : [text]));
  const position = means(lexicon, head, 'have') ? 'indefinite' : 'object';
  const objects = object ? [writePhrase(lexicon, object, position)] : [];
  const owners = possessor ? [`of ${writePhrase(lexicon, possessor, 'object')}`] : [];
  const linking = means(lexicon, head, 'feel');
  const isVery = (id: string, at: number): boolean => at > 0 && means(lexicon, id, 'many');
  const very = predicate.modifiers.filter(isVery).map(() => 'very');
  const manners = predicate.modifiers
    .filter((id, at) => !isVery(id, at))
    .map((id) => {
      if (means(lexicon, id, 'what')) return linking ? 'how' : 'what';
      return (linking && !means(lexicon, id, 'many') ? adjectiveOf : adverbFor)(lexicon, id);
    });
  const adverbs = [...very, ...manners];
  const acting = (verb: string): Predicate => ({
    verb,
    rest: [...objects, ...adverbs, ...owners, ...obliques],
  });

  const [first] = clause.obliques;
  if (first && !object && means(lexicon, head, PREPOSITION_OF[first.case])) {
    if (first.case === 'dative') return acting('go');
    if (first.case !== 'instrumental') return { verb: 'be', rest: [...adverbs, ...obliques] };
    const tool = writePhrase(lexicon, first.phrase, 'object');
    return { verb: 'use', rest: [tool, ...adverbs, ...obliques.slice(1)] };
  }
  if (!object && !possessor && means(lexicon, head, 'same') && predicate.modifiers.length === 0) {
    return { verb: 'be', rest: ['the same', ...obliques] };
  }
  if (!senses) {
    const looksLikeVerb = apparentForms(insideGap(head)).some((form) => form !== 'base');
    const needsEnding = subject && clause.tense === 'present' && isThird(lexicon, clause);
    const isVerb = object ?? clause.modal ?? (looksLikeVerb || !needsEnding);
    return isVerb
      ? acting(head)
      : { ...acting('be'), rest: [quality(lexicon, clause), ...owners, ...obliques] };
  }
  const ordered = clause.force === 'imperative' || clause.modal !== undefined;
  const acts =
    object ??
    (senses.main === 'verb' ||
      senses.main === 'preposition' ||
      subject?.head === head ||
      (ordered && senses.main === 'noun'));
  if (acts && senses.as.verb && !possessor) {
    const special = COLLOCATIONS.find(
      ([verb, noun]) =>
        object && means(lexicon, head, verb) && (!noun || means(lexicon, object.head, noun)),
    );
    return acting(special?.[2] ?? englishFor(lexicon, head, 'verb'));
  }
  const isQuality = ['adjective', 'adverb', 'preposition'].includes(senses.main) && !possessor;
  const complement = isQuality
    ? quality(lexicon, clause)
    : writePhrase(
        lexicon,
        { ...predicate, plural: subject ? isPlural(lexicon, subject) : false },
        'indefinite',
      );
  return { verb: object ? 'make' : 'be', rest: [...objects, complement, ...obliques] };
}

export function isThird(lexicon: Lexicon, { subject }: Clause): boolean {
  if (!subject || isPlural(lexicon, subject)) return false;
  return (pronounOf(lexicon, subject)?.meaning ?? 'it') === 'it';
}

const BEFORE_TO = { stay: 'continue', begin: 'begin', know: 'know how' };

export function withModal(lexicon: Lexicon, clause: Clause): Predicate {
  const { verb, rest } = predicateOf(lexicon, clause);
  const { modal } = clause;
  if (modal === undefined) return { verb, rest };
  if (means(lexicon, modal, 'can')) {
    const able = clause.tense === 'future' || clause.force === 'imperative';
    return able
      ? { verb: 'be', rest: ['able to', verb, ...rest] }
      : { verb: 'can', rest: [verb, ...rest] };
  }
  if (means(lexicon, modal, 'become') && verb === 'be') return { verb: 'become', rest };
  if (means(lexicon, modal, 'become') && verb === 'know') return { verb: 'learn', rest };
  if (means(lexicon, modal, 'stop'))
    return { verb: 'stop', rest: [conjugate(verb, 'gerund'), ...rest] };
  const idiom = Object.entries(BEFORE_TO).find(([meaning]) => means(lexicon, modal, meaning))?.[1];
  return { verb: idiom ?? englishFor(lexicon, modal, 'verb'), rest: ['to', verb, ...rest] };
}

/** "Fruit is good to me" is "I like fruit". */
export function asLiking(
  lexicon: Lexicon,
  clause: Clause,
): (Predicate & { clause: Clause }) | undefined {
  const { subject, predicate, object, modal, obliques } = clause;
  const [first, ...others] = obliques;
  const verb = ['like', 'dislike'].find((each) =>
    means(lexicon, predicate.head, LIKINGS.get(each) ?? ''),
  );
  const isPlain = !(object ?? modal ?? predicate.possessor) && clause.force !== 'imperative';
  if (!verb || !subject || first?.case !== 'dative' || !isPlain) return undefined;
  const rest = [
    writePhrase(lexicon, subject, 'object'),
    ...predicate.modifiers.map((id) => adverbFor(lexicon, id)),
    ...others.map((each) => writeOblique(lexicon, each)),
  ];
  return { verb, rest, clause: { ...clause, subject: first.phrase } };
}
