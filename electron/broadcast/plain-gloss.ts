import { FACTS, type Feature, FEATURES } from '../../shared/language/grammar/features.ts';

const PLAIN: Record<Feature, string> = {
  plural: 'many',
  accusative: '(object)',
  ergative: '(doer)',
  genitive: 'of',
  dative: 'to',
  locative: 'in',
  ablative: 'from',
  instrumental: 'with',
  similative: 'like',
  desiderative: 'want',
  potential: 'can',
  negative: 'not',
  past: '(past)',
  future: 'will',
  p1: 'I',
  p2: 'you',
  p3: 'it',
  question: '(asking)',
  imperative: 'please',
  predicate: 'does',
};

const BY_LABEL = new Map(FEATURES.map((feature) => [FACTS[feature].label, PLAIN[feature]]));

/** A linguist's gloss in words that a visitor knows: "1-know-NEG" becomes "I-know-not". */
export function plainGloss(gloss: string): string {
  return gloss
    .replace(/~|[.\\](?=[A-Z\d])/g, '-')
    .replace(/\b(?:[A-Z]+|\d)\b/g, (label) => BY_LABEL.get(label) ?? label);
}
