import { type Clause, isGap, type Phrase, phrase, wordsIn } from '../../grammar/meaning.ts';
import { BLANK, type Draft, finished } from './draft.ts';
import { deedsAt, phrasesAt } from './read-phrase.ts';
import { adjunctsAt, auxiliaryAt, negationAt, predicatesAt } from './read-predicate.ts';
import {
  mapped,
  perPlace,
  type Reading,
  reading,
  repeated,
  type Source,
  andThen,
} from './reading.ts';

const COST = { fronting: 0.5, imperative: 1, strangeCommand: 3, objectAsSubject: 4 };

const ASKING = ['what', 'which', 'who', 'whom', 'where', 'when', 'why', 'how'];
const OBJECT_PRONOUNS = ['me', 'us', 'him', 'them'];

function subjectsAt(source: Source, at: number): Reading<Phrase>[] {
  const cost = OBJECT_PRONOUNS.includes(source.words[at] ?? '') ? COST.objectAsSubject : 0;
  return mapped([...phrasesAt(source, at), ...deedsAt(source, at, 'gerund')], (each) => each, cost);
}

function withSubject(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  return andThen(subjectsAt(source, at), (subject, next) =>
    predicatesAt(source, { ...draft, subject }, next),
  );
}

function denied(source: Source, drafts: Reading<Draft>[]): Reading<Draft>[] {
  return repeated(drafts, (draft, at) => negationAt(source, draft, at));
}

/** "There is a bird in the tree", from after "there is". */
function existing(source: Source, drafts: Reading<Draft>[]): Reading<Draft>[] {
  const being = denied(source, drafts).filter(({ value }) => value.expects === 'complement');
  const subjects = andThen<Draft, Draft>(being, (draft, at) =>
    mapped(phrasesAt(source, at), (subject) => ({ ...draft, subject }), -1),
  );
  return repeated(subjects, (draft, at) => adjunctsAt(source, draft, at));
}

function statements(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  if (source.words[at] === 'its') {
    // It may be "it’s" without its apostrophe.
    const itIs: Draft = {
      ...draft,
      subject: phrase(source.lexicon.idOf('it')),
      expects: 'complement',
    };
    return [
      ...withSubject(source, draft, at),
      ...mapped(predicatesAt(source, itIs, at + 1), (each) => each, 1),
    ];
  }
  if (source.words[at] !== 'there') return withSubject(source, draft, at);
  const auxiliaries = repeated([reading(at + 1, draft)], (each, next) =>
    auxiliaryAt(source, each, next),
  );
  return existing(source, auxiliaries);
}

/** A clause that begins with its auxiliary. */
function inverted(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  return andThen(denied(source, auxiliaryAt(source, draft, at)), (each, next) => [
    ...withSubject(source, each, next),
    ...(source.words[next] === 'there' ? existing(source, [reading(next + 1, each)]) : []),
  ]);
}

function commands(source: Source, draft: Draft, at: number): Reading<Draft>[] {
  const { words } = source;
  const ordered: Draft = { ...draft, expects: 'base', force: 'imperative' };
  if (words[at] === 'let') {
    return andThen(phrasesAt(source, at + 1), (subject, next) =>
      predicatesAt(source, { ...ordered, subject }, next),
    );
  }
  const start = words[at] === 'do' && words[at + 1] === 'not' ? at + 1 : at;
  return andThen(predicatesAt(source, ordered, start), (each, next) => {
    const isStrange = each.verb && isGap(each.verb.id) && start === at && words[at + 1] !== 'the';
    return [reading(next, each, isStrange ? COST.strangeCommand : COST.imperative)];
  });
}

/** More that is said of a subject that has already been read. */
export function predicatesOf(source: Source, subject: Phrase, at: number): Reading<Clause>[] {
  return clausesFrom(source, predicatesAt(source, { ...BLANK, subject }, at));
}

export function clausesFrom(source: Source, drafts: readonly Reading<Draft>[]): Reading<Clause>[] {
  return drafts.flatMap(({ at, cost, value }) => {
    const clause = finished(source.lexicon, value);
    return clause ? [reading(at, clause, cost)] : [];
  });
}

export const clausesAt = perPlace<Clause>((source, start) => {
  const { lexicon, words } = source;
  const fronted = repeated([reading(start, BLANK)], (draft, at) =>
    mapped(adjunctsAt(source, draft, at), (each) => each, COST.fronting),
  );
  const drafts = fronted.flatMap(({ at, cost, value: draft }) => {
    const hasAsked = words.slice(start, at).some((word) => ASKING.includes(word));
    const asking = ASKING.includes(words[at] ?? '') ? phrasesAt(source, at) : [];
    const found = [
      ...inverted(source, { ...draft, force: hasAsked ? 'statement' : 'question' }, at),
      ...andThen(asking, (asked, next) => inverted(source, { ...draft, asked }, next)),
      ...mapped(statements(source, draft, at), (each) => each, hasAsked ? COST.strangeCommand : 0),
      ...(hasAsked ? [] : commands(source, draft, at)),
    ];
    return mapped(found, (each) => each, cost);
  });
  // A word that asks makes the question by itself.
  return mapped(clausesFrom(source, drafts), (clause) =>
    clause.force === 'question' && wordsIn(clause).includes(lexicon.idOf('what'))
      ? { ...clause, force: 'statement' }
      : clause,
  );
});

/** The "you to eat" of "I want you to eat". */
export function infinitivesAt(source: Source, at: number): Reading<Clause>[] {
  const drafts = andThen(phrasesAt(source, at), (subject, next) =>
    source.words[next] === 'to'
      ? predicatesAt(source, { ...BLANK, subject, expects: 'base' }, next + 1)
      : [],
  );
  return clausesFrom(source, drafts);
}
