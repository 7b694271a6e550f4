import type { Language } from '../../language.ts';
import type { GrammarChange } from '../grammar.ts';
import { erodeAffix, fuse, wearIntoAffix } from './affixes.ts';
import type { Edit } from './edit.ts';
import {
  moveAdpositions,
  reorderClause,
  reorderModifiers,
  reorderPossessor,
  toggleConcord,
} from './order.ts';
import { lose, move, renew, simplifyParticle } from './particles.ts';
import { level, reduplicate, suffixToAblaut } from './stems.ts';

/** These kinds reshape every sentence, and have no feature. */
const SWEEPING: readonly GrammarChange['kind'][] = [
  'clause-order',
  'modifier-order',
  'possessor-order',
  'adposition-side',
  'concord',
];

/** How many generations a sweeping change stands before it can be undone. */
const SETTLING = 20;

export const isSweeping = ({ kind }: GrammarChange): boolean => SWEEPING.includes(kind);

/** The key of `Grammar.changed` that a change touches. */
export function matterOf(change: GrammarChange): string {
  return isSweeping(change) ? change.kind : change.feature;
}

function carryOut(language: Language, { kind, feature, side, order, word }: GrammarChange): Edit {
  switch (kind) {
    case 'affix':
      return wearIntoAffix(language, feature, side);
    case 'renew':
      return renew(language, feature, word, side);
    case 'lose':
      return lose(language, feature);
    case 'simplify':
      return simplifyParticle(language, feature) ?? erodeAffix(language, feature);
    case 'move':
      return move(language, feature, side);
    case 'fuse':
      return fuse(language, feature);
    case 'ablaut':
      return suffixToAblaut(language, feature);
    case 'reduplicate':
      return reduplicate(language, feature);
    case 'level':
      return level(language, feature);
    case 'concord':
      return toggleConcord(language);
    case 'clause-order':
      return reorderClause(language, order);
    case 'modifier-order':
      return reorderModifiers(language, side);
    case 'possessor-order':
      return reorderPossessor(language, side);
    case 'adposition-side':
      return moveAdpositions(language, side);
  }
}

export function editGrammar(language: Language, change: GrammarChange): Edit {
  const edit = carryOut(language, change);
  if ('refusal' in edit) return edit;
  const { summary, grammar } = edit;
  const matter = matterOf(change);
  const last = grammar.changed[matter];
  if (isSweeping(change) && last !== undefined && language.generation < last + SETTLING) {
    return {
      summary,
      refusal: `that was settled in generation ${last}, and stands until generation ${last + SETTLING}`,
    };
  }
  return {
    summary,
    grammar: { ...grammar, changed: { ...grammar.changed, [matter]: language.generation } },
  };
}
