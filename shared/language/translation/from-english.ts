import { lexiconOf, type Speech } from '../grammar/lexicon.ts';
import { type Clause, isClause, isGap, phrase } from '../grammar/meaning.ts';
import { closingMark, say, sayPhrase, sayWord } from '../grammar/render.ts';
import { readEnglish } from './english/read.ts';
import type { Piece, Translated } from './piece.ts';

type Words = Translated['words'];

const isCondition = (piece: Piece | undefined): boolean =>
  piece?.link === 'if' || piece?.link === 'when';

/** The language states a condition first. */
function conditionsFirst(pieces: readonly Piece[]): Piece[] {
  const [main, last] = pieces.slice(-2);
  const trails = main && last && isCondition(last) && isClause(main.meaning) && !main.link;
  return trails ? [...pieces.slice(0, -2), last, main] : [...pieces];
}

/** "I know that…" is "I know this: …", and "because" is "from this: …". */
function pointingAhead(speech: Speech, clause: Clause, next: Piece | undefined): Clause {
  const that = phrase(lexiconOf(speech.words).idOf('this'));
  if (isGap(that.head)) return clause;
  if (next?.link === 'that') return { ...clause, object: that };
  if (next?.link !== 'because') return clause;
  return { ...clause, obliques: [...clause.obliques, { case: 'ablative', phrase: that }] };
}

/** Where a particle marks the verb, a subject need not be said twice: waso li lili li loje. */
function withoutSubject(words: Words, piece: Piece, last: Piece | undefined): Words | undefined {
  const [a, b] = [piece.meaning, last?.meaning];
  if (piece.link !== 'and' || !b || !isClause(a) || !isClause(b)) return undefined;
  const isSame = a.subject === b.subject && a.tense === b.tense && a.force === 'statement';
  const verb = words.findIndex(({ marks }) => marks === 'predicate');
  const objectAt = a.object ? words.findIndex(({ id }) => id === a.object?.head) : words.length;
  const subjectAt = words.findIndex(({ id }) => id === a.subject?.head);
  const verbAt = words.findLastIndex(({ id }) => id === a.predicate.head);
  return isSame && subjectAt < verb && verb < Math.min(objectAt, verbAt)
    ? words.slice(verb)
    : undefined;
}

function closedBy(words: Words, mark: string): Words {
  return words.map((word, at) => (at === words.length - 1 ? { ...word, mark } : word));
}

/** A condition ends in the word that Toki Pona has as la. Other links come first, or go unsaid. */
function linked(speech: Speech, words: Words, { link }: Piece, isFirst: boolean): Words {
  const lexicon = lexiconOf(speech.words);
  const said = (english: string): Words => [sayWord(speech, lexicon.idOf(english))];
  if (link === 'if' || link === 'when') {
    return lexicon.meaning('given') ? [...words, ...said('given')] : [...said(link), ...words];
  }
  if (link === 'because') {
    const isPointedAt = !isFirst && lexicon.meaning('this');
    if (isPointedAt) return words;
    return lexicon.meaning('given') ? [...words, ...said('given')] : [...said(link), ...words];
  }
  return link === 'but' || link === 'or' ? [...said(link), ...words] : words;
}

/** One English sentence, given as its words. */
export function fromEnglish(speech: Speech, english: readonly string[]): Translated {
  const lexicon = lexiconOf(speech.words);
  const pieces = conditionsFirst(readEnglish(lexicon, english));
  const spoken = pieces.map((piece, at) => {
    const { meaning } = piece;
    const words = isClause(meaning)
      ? say(speech, pointingAhead(speech, meaning, pieces[at + 1]))
      : sayPhrase(speech, meaning, piece.role);
    const shortened = withoutSubject(words, piece, pieces[at - 1]);
    const last = pieces[at - 1]?.meaning;
    return {
      shortened,
      words: shortened ?? linked(speech, words, piece, !last || !isClause(last)),
    };
  });
  const words = pieces.flatMap((piece, at) => {
    const next = pieces[at + 1];
    const own = spoken[at]?.words ?? [];
    const mark = closingMark(lexicon, piece.meaning);
    if (!next) return closedBy(own, mark);
    const leads = isCondition(piece) || (piece.link === 'because' && at === 0);
    if (leads && !lexicon.meaning('given')) return closedBy(own, ',');
    if (piece.kind === 'greeting') return closedBy(own, '!');
    if (leads || piece.kind === 'stray' || next.kind === 'stray' || spoken[at + 1]?.shortened)
      return own;
    if (!isClause(piece.meaning) || !isClause(next.meaning)) return closedBy(own, ',');
    return closedBy(own, next.link === 'that' || next.link === 'because' ? ':' : mark);
  });
  const fragments = pieces.filter(({ meaning, kind }) => !isClause(meaning) && !kind).length;
  return { words, rough: pieces.some(({ kind }) => kind === 'stray') || fragments > 1 };
}
