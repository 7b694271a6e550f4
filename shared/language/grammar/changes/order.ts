import { CASES, isOneOf } from '../features.ts';
import {
  type ClauseOrder,
  inflectionOf,
  markerCount,
  type Particle,
  type Side,
} from '../grammar.ts';
import type { Speech } from '../lexicon.ts';
import { type Edit, isOn, opposite } from './edit.ts';

const PARTS: Readonly<Record<string, string>> = { S: 'subject', V: 'verb', O: 'object' };

export function orderText(order: ClauseOrder): string {
  return Array.from(order, (letter) => PARTS[letter]).join(', ');
}

export function reorderClause({ grammar }: Speech, clauseOrder: ClauseOrder): Edit {
  const summary = `sentences take the order ${orderText(clauseOrder)}`;
  if (grammar.clauseOrder === clauseOrder) return { summary, refusal: 'they already do' };
  if (markerCount(grammar, 'accusative') + markerCount(grammar, 'ergative') === 0) {
    return { summary, refusal: 'only order shows the object; renew the accusative first' };
  }
  return { summary, grammar: { ...grammar, clauseOrder } };
}

export function reorderModifiers({ grammar }: Speech, side: Side): Edit {
  const summary = `describing words come ${side} the word they describe`;
  if (grammar.modifiers === side) return { summary, refusal: 'they already do' };
  return { summary, grammar: { ...grammar, modifiers: side } };
}

/** The particle moves too, so that it still stands between the owner and the thing owned. */
export function reorderPossessor({ grammar }: Speech, side: Side): Edit {
  const summary = `the owner comes ${side} the thing owned`;
  if (grammar.possessor === side) return { summary, refusal: 'it already does' };
  const particles = grammar.particles.map((particle) =>
    particle.feature === 'genitive' ? { ...particle, place: opposite(side) } : particle,
  );
  return { summary, grammar: { ...grammar, possessor: side, particles } };
}

export function isAdposition({ feature }: Particle): boolean {
  return isOneOf(CASES, feature) && feature !== 'genitive';
}

export function moveAdpositions({ grammar }: Speech, side: Side): Edit {
  const summary = `the words for “to”, “in” and their kind come ${side} the noun`;
  if (!grammar.particles.some((particle) => isAdposition(particle) && particle.place !== side)) {
    return { summary, refusal: `none of them stands ${opposite(side)} it` };
  }
  const particles = grammar.particles.map((particle) =>
    isAdposition(particle) ? { ...particle, place: side } : particle,
  );
  return { summary, grammar: { ...grammar, particles } };
}

export function togglePronouns({ grammar }: Speech): Edit {
  const summary = grammar.dropsPronouns
    ? '“I” and “you” are always said, even where the verb shows them'
    : '“I” and “you” go unsaid where the verb shows them';
  if (!inflectionOf(grammar, 'p1') && !inflectionOf(grammar, 'p2')) {
    return { summary, refusal: 'the verb shows neither; wear p1 or p2 into an affix first' };
  }
  return { summary, grammar: { ...grammar, dropsPronouns: !grammar.dropsPronouns } };
}

export function toggleConcord({ grammar }: Speech): Edit {
  const summary = grammar.concord
    ? 'describing words stop agreeing with their noun'
    : 'describing words agree with their noun, and take its inflections';
  if (!grammar.concord && !grammar.morphology.inflections.some((each) => isOn('noun', each))) {
    return {
      summary,
      refusal: 'nouns have no inflections yet; wear the plural into an affix first',
    };
  }
  return { summary, grammar: { ...grammar, concord: !grammar.concord } };
}
