import type { Lexicon } from '../../grammar/lexicon.ts';
import {
  type Clause,
  gap,
  isGap,
  type Oblique,
  type Phrase,
  phrase,
} from '../../grammar/meaning.ts';
import { PREPOSITION_OF } from './closed-words.ts';
import { compoundIn, LIKINGS } from './idioms.ts';
import type { Verb } from './vocabulary.ts';

/** An English clause, as far as it has been read. */
export interface Draft extends Omit<Clause, 'predicate'> {
  /** What the last auxiliary calls for. */
  expects: 'finite' | 'base' | 'participle' | 'gerund' | 'complement';
  verb?: Verb | undefined;
  /** What the subject is said to be, or the object is made. */
  complement?: Phrase | undefined;
  passive: boolean;
  adverbs: readonly string[];
  /** A phrase such as "what" that was said first, and has yet to find its place. */
  asked?: Phrase | undefined;
}

export const BLANK: Draft = {
  expects: 'finite',
  passive: false,
  adverbs: [],
  obliques: [],
  tense: 'present',
  negative: false,
  force: 'statement',
};

const isBare = (each: Phrase, head: string): boolean =>
  each.head === head && each.modifiers.length === 0;

/** "I am in the house" has its preposition for a verb, as in Toki Pona. */
function verbOfPlace(lexicon: Lexicon, first: Oblique | undefined): string {
  const meanings = [PREPOSITION_OF[first?.case ?? 'locative'], 'be', 'exist'];
  return meanings.map((each) => lexicon.meaning(each)?.id).find(Boolean) ?? gap('be');
}

/** Puts right what English says with a verb and the language says otherwise. */
function idiomatic(lexicon: Lexicon, verb: Verb, clause: Clause): Clause {
  const { subject, object, predicate, obliques } = clause;
  const what = lexicon.idOf('what');
  const liking = LIKINGS.get(verb.english);
  const hasVerb = lexicon.meaning(verb.english)?.class === 'action';
  if (liking && !hasVerb && subject && object && lexicon.meaning(liking)) {
    return {
      ...clause,
      subject: object,
      predicate: { ...predicate, head: lexicon.idOf(liking) },
      object: undefined,
      obliques: [{ case: 'dative', phrase: subject }, ...obliques],
    };
  }
  if (object && verb.id === lexicon.idOf('using')) {
    const tool: Oblique = { case: 'instrumental', phrase: object };
    return { ...clause, object: undefined, obliques: [tool, ...obliques] };
  }
  if (
    object &&
    compoundIn(lexicon, object)?.noun === 'toki pona' &&
    ['speak', 'talk'].includes(verb.english)
  ) {
    return {
      ...clause,
      object: undefined,
      obliques: [{ case: 'instrumental', phrase: object }, ...obliques],
    };
  }
  const how = obliques.find(
    ({ phrase: each }) => each.head === lexicon.idOf('way') && each.modifiers[0] === what,
  );
  if (how && verb.english === 'feel') {
    const modifiers = [...predicate.modifiers, what];
    const rest = obliques.filter((each) => each !== how);
    return { ...clause, predicate: { ...predicate, modifiers }, obliques: rest };
  }
  const goes = ['go', 'come'].includes(verb.english);
  const places = obliques.map((each): Oblique => {
    const isGoal = goes && each.case === 'locative' && isBare(each.phrase, what);
    return isGoal ? { ...each, case: 'dative' } : each;
  });
  return { ...clause, obliques: places };
}

/** "The fruit is eaten by the bird" is "the bird eats the fruit". */
function active(lexicon: Lexicon, clause: Clause): Clause {
  const agent = clause.obliques.find((each) => each.case === 'ablative');
  return {
    ...clause,
    subject: agent?.phrase ?? phrase(lexicon.idOf('something')),
    object: clause.subject,
    obliques: clause.obliques.filter((each) => each !== agent),
  };
}

/** Undefined if the words read so far make no clause. */
export function finished(lexicon: Lexicon, draft: Draft): Clause | undefined {
  const { subject, modal, object, obliques, tense, negative, force, verb, complement } = draft;
  if (draft.asked) return undefined;
  const core = complement ?? phrase(verb?.id ?? verbOfPlace(lexicon, obliques[0]));
  const modifiers = [...core.modifiers, ...draft.adverbs];
  const predicate = { ...core, modifiers, plural: false };
  const clause = { subject, modal, predicate, object, obliques, tense, negative, force };
  if (complement || !verb) return clause;
  if (!draft.passive) return idiomatic(lexicon, verb, clause);
  return object || (isGap(verb.id) && obliques.length === 0)
    ? undefined
    : idiomatic(lexicon, verb, active(lexicon, clause));
}
