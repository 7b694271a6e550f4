import type { Language } from '../../../../shared/language/language.ts';
import type { Layer } from '../../../../shared/language/layers.ts';
import type { Word } from '../../../../shared/language/word.ts';
import { byId } from '../../../../shared/language/words/lexicon.ts';
import type { Facts } from '../pen.ts';
import { citationsIn, counted, quoted } from '../prose.ts';
import { type Option, wordFacts } from './evidence.ts';

/** How each kind of objection is recognised, in a layer's words or a model's. The first fit wins. */
const SIGNS = {
  merger: /fall together|\bmerge|homophon/i,
  twins: /slip away|could come from/i,
  lostSound: /sound .* would vanish/i,
  newSound: /learn to say/i,
  restlessness: /as lately as|present shape|only just/i,
  opacity: /tells a stranger|arbitrary/i,
  burial: /so clipped|dig .* out|hides the|from its parts|taken apart|has one shape/i,
  phrase: /can already say/i,
  surplus: /words to learn|too many words/i,
  twoJobs: /two jobs|still think of/i,
  loss: /no word of its own|lose its parent/i,
  laggards: /old manner|yet to follow/i,
  suspense: /\bwait\b|at first|before saying|pulls against/i,
  habit:
    /unlearn|learnt|\d times|used to|overnight|ink .*would move|exception|\blearn|newcomer|beginner/i,
  heritage:
    /since (the beginning|generation)|last trace|ancest|served for|history|tradition|heritage|original/i,
  length: /swell|mouthful|syllables|grow by|twice in one|stammer|too long|longer to/i,
  need: /has covered|managed with|already says|clear enough|unnecessary|no need|needless/i,
  labour:
    /stroke[s]? over|more (stroke|movement)|% further|takes far longer|pen must|push the pen|hurry/i,
  confusion:
    /mishear|faint|swallowed|easy to (hear|miss)|misse[sd]|listener more|what ties|take(n| it) for|too close|alike|tell .*(apart|from)|clue|confus|ambig|unclear/i,
} as const;

/** What an objection is about. The reformer answers the concern, whoever worded it and however. */
export type Concern = keyof typeof SIGNS | 'misreading' | 'looks' | 'other';

/** These cost the language something that practice will not win back. */
const GRAVE: readonly Concern[] = ['merger', 'twins', 'lostSound', 'loss', 'misreading'];

export interface Objection {
  concern: Concern;
  clause: string;
  /** `{one}` and `{another}` are the words that it names, and `{sound}` the sound. */
  facts: Facts;
}

export const isGrave = (objection: Objection | undefined): boolean =>
  objection !== undefined && GRAVE.includes(objection.concern);

export function concernOf(text: string, layer: Layer): Concern {
  const concerns = Object.keys(SIGNS) as (keyof typeof SIGNS)[];
  const concern = concerns.find((each) => SIGNS[each].test(text));
  if (layer !== 'logography') return concern ?? 'other';
  if (concern === 'confusion' || concern === 'merger') return 'misreading';
  return concern ?? 'looks';
}

function factsIn(clause: string): Facts {
  const citations = citationsIn(clause);
  const glosses = Array.from(clause.matchAll(/` \(([^)]+)\)/g), ([, gloss = '']) => quoted(gloss));
  const isPair = citations.length > 1;
  return {
    subject: citations[0],
    one: citations.at(isPair ? -2 : 0),
    another: isPair ? citations.at(-1) : undefined,
    oneMeans: glosses.length > 1 || !isPair ? glosses[0] : undefined,
    anotherMeans: isPair && clause.endsWith(')') ? glosses.at(-1) : undefined,
    sound: /(?:the sound|to say) (\S+)(?: would vanish|$)/.exec(clause)?.[1],
  };
}

function lastRespelt({ lineage }: Word): number {
  const stage = lineage.findLast(
    (each, at) => at > 0 && each.spelling !== lineage[at - 1]?.spelling,
  );
  return stage?.generation ?? -Infinity;
}

/** That a word it would change has only just been changed. */
function restlessness(language: Language, { preview }: Option): string[] {
  const word = preview.effects
    .flatMap(({ kind, wordId }) => (kind === 'form' && byId(language.words).get(wordId)) || [])
    .find((each) => language.generation - lastRespelt(each) <= 3);
  if (!word) return [];
  const ago = counted(language.generation - lastRespelt(word), 'generation');
  return [`${wordFacts(language, word).word ?? ''} took its present shape only ${ago} ago`];
}

export function objectionsTo(language: Language, option: Option): Objection[] {
  return [...option.drawbacks, ...restlessness(language, option)].map((clause) => ({
    concern: concernOf(clause, option.preview.layer),
    clause,
    facts: factsIn(clause),
  }));
}
