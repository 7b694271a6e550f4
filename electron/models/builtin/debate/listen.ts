import { LETTERS } from '../situation.ts';
import { sentencesOf } from '../prose.ts';
import type { Option } from './evidence.ts';

type Stance = 'for' | 'against' | 'unclear';

const APPROVAL =
  /\b(agree[ds]?|accept(ed)?|support|concede|adopt|approve|yield|persuade[ds]?|convince[ds]?|in favou?r|yes|very well|so be it|go ahead|let us|let['’]s)\b/i;
const REFUSAL =
  /\b(disagree|oppose|object|reject|refuse|against|withdraw|unconvinced|none|doubt|too risky)\b|^no\b/i;
const NEGATION = /\b(not|never|cannot|neither|nor)\b|n['’]t\b/i;

function stanceOfClause(clause: string): Stance {
  const negated = NEGATION.test(clause) || /\bno (objection|doubt)/i.test(clause);
  if (REFUSAL.test(clause) || /objection/i.test(clause)) return negated ? 'for' : 'against';
  if (APPROVAL.test(clause)) return negated ? 'against' : 'for';
  return 'unclear';
}

/** In "I agree it is pretty, but I cannot accept it", the last word on the matter counts. */
export function stanceOf(text: string): Stance {
  const clauses = sentencesOf(text).flatMap((sentence) => sentence.split(/[,;:] | but /));
  return clauses.map(stanceOfClause).findLast((stance) => stance !== 'unclear') ?? 'unclear';
}

const tokensOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/[\p{L}·]{3,}/gu));

function vocabularyOf({ name, preview }: Option): Set<string> {
  const results = preview.effects
    .filter(({ before, after }) => before !== after)
    .map(({ after }) => after);
  return tokensOf([name, preview.summary, ...results].join(' '));
}

const COMMON = tokensOf('the and for with word words from that this before after means becomes');

/** The option that a turn is about: by its letter, or by the words that only that option has. */
export function optionMeant(text: string, options: readonly Option[]): number | undefined {
  const letter =
    /\b(?:[Oo]ption|[Cc]hange|[Pp]roposal|accept|adopt|prefer|choose) \(?([A-D])\b/.exec(text)?.[1];
  const lettered = LETTERS.findIndex((each) => each === letter);
  if (options[lettered]) return lettered;
  const spoken = [...tokensOf(text)].filter((token) => !COMMON.has(token));
  const vocabularies = options.map(vocabularyOf);
  const telling = spoken.filter(
    (token) => vocabularies.filter((each) => each.has(token)).length === 1,
  );
  const scores = vocabularies.map((each) => telling.filter((token) => each.has(token)).length);
  const best = Math.max(0, ...scores);
  return best > 0 ? scores.indexOf(best) : undefined;
}

/** The opening of what a model said, short enough to say back to it. */
export function excerptOf(text: string): string | undefined {
  return sentencesOf(text.replace(/[*_#>“”"]/g, ''))
    .flatMap((sentence) => sentence.split(/[,;:\n]\s*/))
    .map((clause) => clause.replace(/[.!?]+$/, '').trim())
    .find((clause) => /^[\p{L}'’-]+( [\p{L}'’-]+){2,9}$/u.test(clause));
}
