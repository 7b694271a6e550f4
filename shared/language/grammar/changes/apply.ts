import type { Language } from '../../language.ts';
import { asSentence } from '../../prose.ts';
import { type Feature, FEATURES } from '../features.ts';
import { type Grammar, type GrammarChange, markerCount } from '../grammar.ts';
import { perSpeech } from '../speech.ts';
import { erodeAffix, fuse, wearIntoAffix } from './affixes.ts';
import { type Edit, withoutIdleRules } from './edit.ts';
import { contract, level } from './irregulars.ts';
import {
  moveAdpositions,
  reorderClause,
  reorderModifiers,
  reorderPossessor,
  toggleConcord,
  togglePronouns,
} from './order.ts';
import { lose, move, renew, simplifyParticle } from './particles.ts';
import { reduplicate, suffixToAblaut } from './stems.ts';

/** These kinds reshape every sentence, and have no feature. */
const SWEEPING: readonly GrammarChange['kind'][] = [
  'clause-order',
  'modifier-order',
  'possessor-order',
  'adposition-side',
  'concord',
  'pronoun-drop',
];

/** How many generations a sweeping change stands before it can be undone. */
const SETTLING = 20;

export const isSweeping = ({ kind }: GrammarChange): boolean => SWEEPING.includes(kind);

/** The key of `Grammar.changed` that a change touches. */
export function matterOf(change: GrammarChange): string {
  return isSweeping(change) ? change.kind : change.feature;
}

/** The key of `Grammar.changed` for when a feature was first marked, or ceased to be. */
export const presenceOf = (feature: Feature): string => `${feature} at all`;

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
    case 'contract':
      return contract(language, feature);
    case 'pronoun-drop':
      return togglePronouns(language);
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

/** In generations. */
const TIDE_LENGTH = { binding: { least: 80, most: 200 }, shedding: { least: 30, most: 110 } };

/** The tide turns at a count of inflections that differs from one age to the next. */
function withTide(grammar: Grammar, generation: number): Grammar {
  const count = grammar.morphology.inflections.filter(({ features }) => !features[1]).length;
  const since = grammar.changed.tide ?? 0;
  const turns = grammar.tide === 'binding' ? count >= 10 - (since % 5) : count <= 1 + (since % 4);
  const { least, most } = TIDE_LENGTH[grammar.tide];
  if (generation < since + (turns ? least : most)) return grammar;
  const tide = grammar.tide === 'binding' ? 'shedding' : 'binding';
  return { ...grammar, tide, changed: { ...grammar.changed, tide: generation } };
}

function edited(language: Language, change: GrammarChange): Edit {
  const edit = carryOut(language, change);
  if ('refusal' in edit) return { ...edit, refusal: asSentence(edit.refusal) };
  const { summary, grammar } = edit;
  const matter = matterOf(change);
  const last = grammar.changed[matter];
  if (isSweeping(change) && last !== undefined && language.generation < last + SETTLING) {
    return {
      summary,
      refusal: `That was settled in generation ${last}, and stands until generation ${last + SETTLING}.`,
    };
  }
  const changed = { ...grammar.changed, [matter]: language.generation };
  for (const feature of FEATURES) {
    if (markerCount(grammar, feature) > 0 === markerCount(language.grammar, feature) > 0) continue;
    changed[feature] = changed[presenceOf(feature)] = language.generation;
  }
  return {
    summary,
    grammar: withTide(withoutIdleRules({ ...grammar, changed }), language.generation),
  };
}

const editsOf = perSpeech(() => new Map<string, Edit>());

/** A change is suggested, tried and then made. One result for all three is checked only once. */
export function editGrammar(language: Language, change: GrammarChange): Edit {
  const { kind, feature, side, order, word } = change;
  const key = [language.generation, kind, feature, side, order, word].join();
  const edits = editsOf(language);
  const edit = edits.get(key) ?? edited(language, change);
  if ('grammar' in edit) edits.set(key, edit);
  return edit;
}
