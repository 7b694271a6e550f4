import type { Lexicon } from '../../grammar/lexicon.ts';
import { type Clause, isClause, isGap, gap, type Meaning, phrase } from '../../grammar/meaning.ts';
import { type Link, type Piece } from '../piece.ts';
import { ARTICLES, AUXILIARIES, CONJUNCTIONS } from './closed-words.ts';
import { BLANK, type Draft } from './draft.ts';
import { clausesAt, clausesFrom, infinitivesAt, predicatesOf } from './read-clause.ts';
import { obliquesAt } from './read-oblique.ts';
import { phrasesAt } from './read-phrase.ts';
import { predicatesFrom } from './read-predicate.ts';
import { mapped, type Reading, reading, type Source, andThen } from './reading.ts';
import { adjectivesAt, adverbsAt, verbsAt } from './vocabulary.ts';

const COST = { piece: 3, fragment: 2.5, greeting: -3, stray: 12 };

const GREETINGS = ['hello', 'hi', 'hey', 'oh', 'ah', 'wow', 'no', 'true'];
const RELATIVES = ['who', 'which', 'that'];
const REPORTING = ['think', 'know', 'say', 'want', 'hear', 'see'];

/** Any one word, for when nothing better can be made of it. */
function strayAt(source: Source, at: number): Reading<Piece>[] {
  const { lexicon, words } = source;
  const word = words[at] ?? '';
  const ids = [
    ...mapped(verbsAt(source, at), ({ id }) => id),
    ...adjectivesAt(source, at),
    ...adverbsAt(source, at),
  ];
  const isParticle = ['does', 'given', ...ARTICLES].includes(word);
  const plain = reading(at + 1, isParticle ? gap(word) : lexicon.idOf(word), 4);
  if (GREETINGS.includes(word) && !isGap(plain.value)) {
    return [
      reading(
        at + 1,
        { meaning: phrase(plain.value), kind: 'greeting' },
        at === 0 ? COST.greeting : 2,
      ),
    ];
  }
  const isAlone = words.length === 1;
  return mapped(
    [...ids, plain],
    (id): Piece => ({ meaning: phrase(id), kind: isAlone ? undefined : 'stray' }),
    COST.stray,
  );
}

/** "… and sleeps", "… and red": more that is said of the last subject. */
function furtherAt(source: Source, last: Clause, at: number): Reading<Clause>[] {
  const { subject, tense, force } = last;
  const draft: Draft = { ...BLANK, subject, force };
  const starts: Reading<Draft>[] = [
    reading(at, force === 'imperative' ? { ...draft, expects: 'base' } : draft, 0.5),
    reading(
      at,
      { ...draft, tense, modal: last.modal, expects: 'base' },
      (last.modal ?? tense === 'future') ? 0 : 1,
    ),
    reading(at, { ...draft, tense, expects: 'complement' }, last.object ? 4 : 0.5),
  ];
  return clausesFrom(source, predicatesFrom(source, starts));
}

function statementsAt(source: Source, at: number): Reading<Clause>[] {
  return clausesAt(source, at).filter(({ value }) => value.force === 'statement');
}

function reports(lexicon: Lexicon, { predicate, object }: Clause): boolean {
  const isOpen = !object || (object.head === lexicon.idOf('this') && !object.plural);
  return isOpen && REPORTING.some((verb) => lexicon.idOf(verb) === predicate.head);
}

/** The language has no relative clause, so "the man who eats is big" is "the man eats and is big". */
function relativesAt(source: Source, last: Clause | undefined, at: number): Reading<Piece[]>[] {
  const { lexicon, words } = source;
  const described = andThen(at === 0 ? phrasesAt(source, at) : [], (subject, next) =>
    RELATIVES.includes(words[next] ?? '')
      ? andThen(predicatesOf(source, subject, next + 1), (first, end) =>
          mapped(predicatesOf(source, subject, end), (second): Piece[] => [
            { meaning: first },
            { meaning: second, link: 'and' },
          ]),
        )
      : [],
  );
  const noun = last?.obliques.at(-1)?.phrase ?? last?.object;
  const it = phrase(lexicon.idOf('it'), { plural: noun?.plural ?? false });
  const trailing =
    noun && RELATIVES.includes(words[at] ?? '') ? predicatesOf(source, it, at + 1) : [];
  return [...described, ...mapped(trailing, (meaning) => [{ meaning }], -1.5)];
}

function piecesAt(source: Source, last: Meaning | undefined, at: number): Reading<Piece>[] {
  const { lexicon, words } = source;
  const linked = (found: Reading<Meaning>[], link?: Link, cost = 0): Reading<Piece>[] =>
    mapped(found, (meaning) => ({ meaning, link }), cost);
  const clause = last && isClause(last) ? last : undefined;
  const word = words[at] ?? '';
  const link = CONJUNCTIONS.find((each) => each === word);
  const reported = clause && reports(lexicon, clause);
  const further = link && clause && ['and', 'but', 'or'].includes(link);
  return [
    ...linked(clausesAt(source, at)),
    ...(link ? linked((link === 'when' ? statementsAt : clausesAt)(source, at + 1), link, -2) : []),
    ...(further ? linked(furtherAt(source, clause, at + 1), link, -2) : []),
    ...(reported
      ? linked([...statementsAt(source, at), ...infinitivesAt(source, at)], 'that', -3)
      : []),
    ...(word === 'then' && clause ? linked(clausesAt(source, at + 1), undefined, -2) : []),
    ...linked(phrasesAt(source, at), undefined, COST.fragment),
    ...mapped(
      obliquesAt(source, at),
      (each) => ({ meaning: each.phrase, role: each.case }),
      COST.fragment,
    ),
    ...strayAt(source, at),
  ];
}

/**
 * The likeliest way to read a sentence as clauses and phrases. Every word ends up in some piece, if
 * need be in one of its own.
 */
function piecesOf(lexicon: Lexicon, words: readonly string[]): Piece[] {
  const source: Source = { lexicon, words };
  const best: (Reading<Piece[]> | undefined)[] = [reading(0, [])];
  for (let at = 0; at < words.length; at++) {
    const { cost, value: before } = best[at] ?? reading(at, [], Infinity);
    const last = before.at(-1)?.meaning;
    const singles = mapped(piecesAt(source, last, at), (piece) => [piece]);
    for (const found of [
      ...singles,
      ...relativesAt(source, last && isClause(last) ? last : undefined, at),
    ]) {
      // A word by itself is being looked up, and is no command.
      if (words.length === 1 && found.value.some(({ meaning }) => isClause(meaning))) continue;
      const total = cost + found.cost + COST.piece;
      if (total >= (best[found.at]?.cost ?? Infinity)) continue;
      best[found.at] = reading(found.at, [...before, ...found.value], total);
    }
  }
  return best[words.length]?.value ?? [];
}

/** The "do not they" that turns what went before into a question. */
const TAG = new RegExp(` (?:${AUXILIARIES.join('|')}) not (?:i|you|he|she|it|we|they)$`);

export function readEnglish(lexicon: Lexicon, words: readonly string[]): Piece[] {
  const untagged = TAG.test(words.join(' ')) ? piecesOf(lexicon, words.slice(0, -3)) : [];
  const last = untagged.at(-1);
  if (!last || !isClause(last.meaning)) return piecesOf(lexicon, words);
  return untagged.with(-1, { ...last, meaning: { ...last.meaning, force: 'question' } });
}
