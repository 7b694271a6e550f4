import type { Lexicon } from '../../grammar/lexicon.ts';
import { type Clause, isClause, isGap, gap, type Meaning, phrase } from '../../grammar/meaning.ts';
import { type Link, type Piece } from '../piece.ts';
import { ARTICLES, CONJUNCTIONS } from './closed-words.ts';
import { BLANK, type Draft } from './draft.ts';
import { clausesAt, clausesFrom, infinitivesAt } from './read-clause.ts';
import { obliquesAt, phrasesAt } from './read-phrase.ts';
import { predicatesAt } from './read-predicate.ts';
import { mapped, type Reading, reading, type Source, then } from './reading.ts';
import { adjectivesAt, adverbsAt, verbsAt } from './vocabulary.ts';

const COST = { piece: 3, fragment: 3, greeting: -3, stray: 12 };

const GREETINGS = ['hello', 'hi', 'hey', 'oh', 'ah', 'wow', 'no', 'true'];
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
    return [reading(at + 1, { meaning: phrase(plain.value) }, at === 0 ? COST.greeting : 2)];
  }
  const isAlone = words.length === 1;
  return mapped([...ids, plain], (id) => ({ meaning: phrase(id), stray: !isAlone }), COST.stray);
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
  const drafts = then(starts, (each, next) => predicatesAt(source, each, next));
  const whole = drafts.filter(({ value }) => value.verb ?? value.complement ?? value.obliques[0]);
  return clausesFrom(source, whole);
}

function reports(lexicon: Lexicon, { predicate, object }: Clause): boolean {
  const isOpen = !object || (object.head === lexicon.idOf('this') && !object.plural);
  return isOpen && REPORTING.some((verb) => lexicon.idOf(verb) === predicate.head);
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
    ...(link ? linked(clausesAt(source, at + 1), link, -2) : []),
    ...(further ? linked(furtherAt(source, clause, at + 1), link, -2) : []),
    ...(reported
      ? linked([...clausesAt(source, at), ...infinitivesAt(source, at)], 'that', -3)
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
export function readEnglish(lexicon: Lexicon, words: readonly string[]): Piece[] {
  const source: Source = { lexicon, words };
  const best: (Reading<Piece[]> | undefined)[] = [reading(0, [])];
  for (let at = 0; at < words.length; at++) {
    const { cost, value: before } = best[at] ?? reading(at, [], Infinity);
    for (const found of piecesAt(source, before.at(-1)?.meaning, at)) {
      // A word by itself is being looked up, and is no command.
      if (words.length === 1 && isClause(found.value.meaning)) continue;
      const total = cost + found.cost + COST.piece;
      if (total >= (best[found.at]?.cost ?? Infinity)) continue;
      best[found.at] = reading(found.at, [...before, found.value], total);
    }
  }
  return best[words.length]?.value ?? [];
}
