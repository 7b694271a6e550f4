import type { Language } from '../../../../shared/language/language.ts';
import { spell } from '../../../../shared/language/sounds/spelling.ts';
import type { Word } from '../../../../shared/language/word.ts';
import type { Facts } from '../pen.ts';
import { counted } from '../prose.ts';
import { wordFacts, type Option } from './evidence.ts';

/** What an objection is about. The reformer answers the concern, whoever worded it and however. */
export type Concern =
  | 'confusion'
  | 'heritage'
  | 'restlessness'
  | 'breadth'
  | 'slightness'
  | 'length'
  | 'learning'
  | 'need'
  | 'other';

export interface Objection {
  concern: Concern;
  clause: string;
  /** The word it is about, if it is about one. */
  facts: Facts;
}

const SIGNS: readonly (readonly [Concern, RegExp])[] = [
  ['confusion', /alike|confus|mistak|ambig|merge|tell .*apart|the same|unclear|mishear/i],
  ['length', /longer|too long|mouthful|syllables|more strokes|slower|more ink/i],
  ['learning', /learn|remember|newcomer|beginner|complex|complicat|harder|irregular/i],
  ['need', /already|unnecessary|no need|do without|needless|seldom|rarely/i],
  ['heritage', /\blos[set]|tradition|heritage|ancest|inherit|toki pona|sitelen pona|original/i],
];

export function concernOf(text: string): Concern {
  return SIGNS.find(([, sign]) => sign.test(text))?.[0] ?? 'other';
}

function lastRespelt({ lineage }: Word): number | undefined {
  return lineage.findLast((stage, at) => at > 0 && stage.spelling !== lineage[at - 1]?.spelling)
    ?.generation;
}

/** The objections that the history of the words affected gives rise to. */
function historicalObjections(language: Language, option: Option): Objection[] {
  const changed = new Set(
    option.preview.effects.filter(({ kind }) => kind === 'form').map(({ wordId }) => wordId),
  );
  const words = language.words.filter(({ id }) => changed.has(id));
  const objections: Objection[] = [];
  const raise = (concern: Concern, word: Word | undefined, predicate: string): void => {
    if (!word) return;
    const facts = wordFacts(language, word);
    objections.push({ concern, facts, clause: `${facts.word ?? ''} ${predicate}` });
  };
  if (language.generation > 3) {
    const heirloom = words.find(
      ({ form, lineage }) =>
        lineage[0].generation === 0 && lineage.every(({ spelling }) => spelling === spell(form)),
    );
    raise('heritage', heirloom, `has come down to us untouched from ${language.origin.name}`);
  }
  for (const ago of [1, 2, 3]) {
    const restless = words.find((word) => lastRespelt(word) === language.generation - ago);
    raise(
      'restlessness',
      restless,
      `took its present shape only ${counted(ago, 'generation')} ago`,
    );
    if (restless) break;
  }
  return objections;
}

export function objectionsTo(language: Language, option: Option): Objection[] {
  return [
    ...option.drawbacks.map((clause) => ({ concern: concernOf(clause), clause, facts: {} })),
    ...historicalObjections(language, option),
  ];
}
