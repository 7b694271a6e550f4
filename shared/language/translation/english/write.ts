import { OBLIQUE_CASES } from '../../grammar/features.ts';
import type { Lexicon } from '../../grammar/lexicon.ts';
import {
  type Clause,
  insideGap,
  isClause,
  isGap,
  isSingleWord,
  type Meaning,
} from '../../grammar/meaning.ts';
import { closingMark } from '../../grammar/render.ts';
import { PREPOSITION_OF } from './closed-words.ts';
import { apparentForms, conjugate } from './inflection.ts';
import { means, type Position, pronounOf, writeOblique, writePhrase } from './write-phrase.ts';
import { asLiking, isThird, withModal } from './write-predicate.ts';

/** The auxiliary, if one is needed, and the verb after it. */
function finite(lexicon: Lexicon, clause: Clause, verb: string, supported: boolean): string[] {
  const { tense, subject } = clause;
  const third = isThird(lexicon, clause);
  if (tense === 'future') return ['will', verb];
  if (verb === 'can') return [tense === 'past' ? 'could' : 'can'];
  if (verb === 'be') {
    const first = subject && !subject.joined && pronounOf(lexicon, subject)?.subject === 'i';
    if (tense === 'past') return [third || first ? 'was' : 'were'];
    return [first ? 'am' : third ? 'is' : 'are'];
  }
  const form = tense === 'past' ? 'past' : third ? 'third' : 'base';
  const hidesTense =
    isGap(verb) && form === 'past' && !apparentForms(insideGap(verb)).includes('past');
  if (supported || hidesTense) return [conjugate('do', form), verb];
  return [isGap(verb) ? verb : conjugate(verb, form)];
}

const ASKS =
  /^(?:(?:to|in|from|with|like|under|above|beside|behind|inside) )?(?:what|who|whose|where|when|why|how)\b/;

const BEFORE_VERB = ['never', 'always', 'often'];

function writeClause(lexicon: Lexicon, said: Clause): string {
  const { clause, ...predicate } = asLiking(lexicon, said) ?? {
    clause: said,
    ...withModal(lexicon, said),
  };
  const { verb } = predicate;
  const rest = predicate.rest.filter((part) => !BEFORE_VERB.includes(part));
  const often = predicate.rest.filter((part) => BEFORE_VERB.includes(part));
  const not = clause.negative ? ['not'] : [];
  const subject = clause.subject ? [writePhrase(lexicon, clause.subject, 'subject')] : [];
  if (clause.force === 'imperative') {
    const addressed = !clause.subject || means(lexicon, clause.subject.head, 'you');
    const who = clause.subject && !addressed ? writePhrase(lexicon, clause.subject, 'object') : '';
    const isCalled = who.startsWith('[') || who.startsWith('my ') || who === 'everyone';
    const opening =
      who && !isCalled ? ['let', who] : [...(who ? [`${who},`] : []), ...not.map(() => 'do')];
    return [...opening, ...not, ...often, verb, ...rest].join(' ');
  }
  const asked = ASKS.test(subject.join('')) ? -1 : rest.findIndex((part) => ASKS.test(part));
  const inverted = asked >= 0 || clause.force === 'question';
  const [first = '', ...others] = finite(lexicon, clause, verb, inverted || clause.negative);
  const words = inverted
    ? [
        rest[asked] ?? '',
        first,
        ...subject,
        ...not,
        ...often,
        ...others,
        ...rest.filter((_, at) => at !== asked),
      ]
    : others.length > 0 || verb === 'be' || verb === 'can'
      ? [...subject, first, ...not, ...often, ...others, ...rest]
      : [...subject, ...often, first, ...rest];
  return words
    .join(' ')
    .trim()
    .replace('can not', 'cannot')
    .replace(/^to what (?=\S+ .*\b(?:go|come)$)/, 'where ');
}

/** Without a capital or a closing mark. */
export function writeEnglish(lexicon: Lexicon, meaning: Meaning, position?: Position): string {
  if (isClause(meaning)) return writeClause(lexicon, meaning);
  if (position) return writePhrase(lexicon, meaning, position);
  const role = OBLIQUE_CASES.find((each) => means(lexicon, meaning.head, PREPOSITION_OF[each]));
  if (
    role &&
    meaning.possessor &&
    meaning.modifiers.length === 0 &&
    !meaning.plural &&
    !meaning.joined
  ) {
    return writeOblique(lexicon, { case: role, phrase: meaning.possessor });
  }
  if (!isSingleWord(meaning)) return writePhrase(lexicon, meaning, 'indefinite');
  return means(lexicon, meaning.head, 'hello') ? 'hello' : lexicon.gloss(meaning.head);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function englishSentence(lexicon: Lexicon, meaning: Meaning): string {
  return capitalised(writeEnglish(lexicon, meaning)) + closingMark(lexicon, meaning);
}
