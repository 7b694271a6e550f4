import { type Clause, isGap, type Phrase, phrase, wordsIn } from '../../grammar/meaning.ts';
import { BLANK, type Draft, finished } from './draft.ts';
import { deedsAt } from './read-oblique.ts';
import { phrasesAt } from './read-phrase.ts';
import { adjunctsAt, auxiliaryAt, negationAt, predicatesFrom } from './read-predicate.ts';
import {
  andThen,
  mapped,
  perPlace,
  type Reading,
  reading,
  repeated,
  type Source,
} from './reading.ts';
import { adjectivesAt, verbsAt } from './vocabulary.ts';

const COST = { fronting: 0.5, imperative: 1, strange: 3, objectAsSubject: 4 };

const ASKING = ['what', 'which', 'who', 'whom', 'where', 'when', 'why', 'how'];
const OBJECT_PRONOUNS = ['me', 'us', 'him', 'them'];

const costing = <T>(extra: number, found: readonly Reading<T>[]): Reading<T>[] =>
  mapped(found, (each) => each, extra);

function withSubject(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  const word = source.words[at] ?? '';
  const subjects = [...phrasesAt(source, at), ...deedsAt(source, at, 'gerund')];
  const cost = OBJECT_PRONOUNS.includes(word) ? COST.objectAsSubject : 0;
  const found = mapped<Phrase, Draft>(subjects, (subject) => ({ ...draft, subject }), cost);
  if (word !== 'its' || draft.expects !== 'finite') return found;
  // It may be "it’s" without its apostrophe.
  const subject = phrase(source.lexicon.idOf('it'));
  return [...found, reading(at + 1, { ...draft, subject, expects: 'complement' }, 1)];
}

function denied(source: Source, drafts: Reading<Draft>[]): Reading<Draft>[] {
  return repeated(drafts, (draft, at) => negationAt(source, draft, at));
}

/** "There is a bird in the tree", or "is there a bird in the tree". */
function existence(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  const { words } = source;
  const auxiliaries = (from: Draft, place: number): Reading<Draft>[] =>
    denied(
      source,
      repeated([reading(place, from)], (each, next) => auxiliaryAt(source, each, next)),
    );
  const being =
    words[at] === 'there'
      ? auxiliaries(draft, at + 1)
      : andThen(auxiliaries({ ...draft, force: 'question' }, at), (each, next) =>
          words[next] === 'there' ? [reading(next + 1, each)] : [],
        );
  const subjects = andThen<Draft, Draft>(being, (each, next) =>
    each.expects === 'complement'
      ? mapped(phrasesAt(source, next), (subject) => ({ ...each, subject }), -1)
      : [],
  );
  return repeated(subjects, (each, next) => adjunctsAt(source, each, next));
}

/** An auxiliary, and then its subject. */
function inverted(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  return andThen(denied(source, auxiliaryAt(source, draft, at)), (each, next) =>
    withSubject(source, each, next),
  );
}

function commanding(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  const { words } = source;
  const ordered: Draft = { ...draft, expects: 'base', force: 'imperative' };
  if (words[at] === 'let')
    return mapped(phrasesAt(source, at + 1), (subject) => ({ ...ordered, subject }));
  if (words[at] === 'do' && words[at + 1] === 'not')
    return [reading(at + 1, ordered, COST.imperative)];
  const isStrange =
    verbsAt(source, at).some(({ value }) => isGap(value.id)) && words[at + 1] !== 'the';
  return [reading(at, ordered, isStrange ? COST.strange : COST.imperative)];
}

/** Each way that a clause can run up to its predicate. */
function openings(source: Source, draft: Draft, at: number, hasAsked: boolean): Reading<Draft>[] {
  const word = source.words[at] ?? '';
  const howMuch = (id: string): Phrase => phrase(id, { modifiers: [source.lexicon.idOf('what')] });
  const asking = [
    ...(ASKING.includes(word) ? phrasesAt(source, at) : []),
    ...(word === 'how' ? mapped(adjectivesAt(source, at + 1), howMuch) : []),
  ];
  return [
    ...inverted(source, { ...draft, force: hasAsked ? 'statement' : 'question' }, at),
    ...andThen(asking, (asked, next) => inverted(source, { ...draft, asked }, next)),
    ...costing(hasAsked ? COST.strange : 0, withSubject(source, draft, at)),
    ...(hasAsked ? [] : commanding(source, draft, at)),
  ];
}

export function clausesFrom(source: Source, drafts: readonly Reading<Draft>[]): Reading<Clause>[] {
  return drafts.flatMap(({ at, cost, value }) => {
    const clause = finished(source.lexicon, value);
    return clause ? [reading(at, clause, cost)] : [];
  });
}

/** More that is said of a subject that has already been read. */
export function predicatesOf(source: Source, subject: Phrase, at: number): Reading<Clause>[] {
  return clausesFrom(source, predicatesFrom(source, [reading(at, { ...BLANK, subject })]));
}

export const clausesAt = perPlace<Clause>((source, start) => {
  const { lexicon, words } = source;
  const fronted = repeated([reading(start, BLANK)], (draft, at) =>
    costing(COST.fronting, adjunctsAt(source, draft, at)),
  );
  const starts = andThen(fronted, (draft, at) =>
    openings(
      source,
      draft,
      at,
      words.slice(start, at).some((word) => ASKING.includes(word)),
    ),
  );
  const drafts = [
    ...predicatesFrom(source, starts),
    ...andThen(fronted, (draft, at) => existence(source, draft, at)),
  ];
  // A word that asks makes the question by itself.
  return mapped(clausesFrom(source, drafts), (clause) =>
    clause.force === 'question' && wordsIn(clause).includes(lexicon.idOf('what'))
      ? { ...clause, force: 'statement' }
      : clause,
  );
});

/** The "you to eat" of "I want you to eat". */
export function infinitivesAt(source: Source, at: number): Reading<Clause>[] {
  const starts = andThen<Phrase, Draft>(phrasesAt(source, at), (subject, next) =>
    source.words[next] === 'to' ? [reading(next + 1, { ...BLANK, subject, expects: 'base' })] : [],
  );
  return clausesFrom(source, predicatesFrom(source, starts));
}
