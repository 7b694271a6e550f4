export const OBLIQUE_CASES = [
  'dative',
  'locative',
  'ablative',
  'instrumental',
  'similative',
] as const;
export type ObliqueCase = (typeof OBLIQUE_CASES)[number];

export const CASES = ['ergative', 'accusative', 'genitive', ...OBLIQUE_CASES] as const;
export type Case = (typeof CASES)[number];

const NOUN_FEATURES = ['plural', ...CASES] as const;
export const PERSONS = ['p1', 'p2', 'p3'] as const;
export const MOODS = ['desiderative', 'potential'] as const;

/** From the verb outwards. */
export const VERB_FEATURES = [
  ...MOODS,
  'negative',
  'past',
  'future',
  ...PERSONS,
  'question',
  'imperative',
  'predicate',
] as const;

export const FEATURES = [...NOUN_FEATURES, ...VERB_FEATURES] as const;
export type Feature = (typeof FEATURES)[number];

export const CATEGORIES = {
  number: ['singular', 'plural'],
  case: ['nominative', ...CASES],
  mood: MOODS,
  polarity: ['negative'],
  tense: ['present', 'past', 'future'],
  person: PERSONS,
  force: ['question', 'imperative'],
  predicate: ['predicate'],
} as const;

interface Facts {
  /** Its abbreviation in a gloss. */
  label: string;
  /** What it marks, for a visitor, to follow "marks". */
  name: string;
  /** The meanings of the words that the world's languages press into this job, likeliest first. */
  sources: readonly [string, ...string[]];
}

const facts = (label: string, name: string, ...sources: Facts['sources']): Facts => ({
  label,
  name,
  sources,
});

export const FACTS: Readonly<Record<Feature, Facts>> = {
  plural: facts('PL', 'the plural', 'many', 'group', 'all', 'people', 'number', 'heap'),
  ergative: facts('ERG', 'the doer', 'from', 'using', 'hand', 'make', 'strong'),
  accusative: facts('ACC', 'the object', 'object', 'take', 'hold', 'to', 'touch', 'body'),
  genitive: facts('GEN', 'the owner', 'of', 'thing', 'have', 'from', 'share', 'hand'),
  dative: facts('DAT', '“to”', 'to', 'give', 'face', 'way', 'see', 'reach'),
  locative: facts('LOC', '“in”', 'in', 'inside', 'place', 'stay', 'side', 'heart'),
  ablative: facts('ABL', '“from”', 'from', 'away', 'back', 'leave', 'root', 'begin'),
  instrumental: facts('INS', '“with”', 'using', 'tool', 'hand', 'hold', 'side', 'follow'),
  similative: facts('SIM', '“like”', 'like', 'way', 'colour', 'shape', 'picture'),
  desiderative: facts('DES', 'wanting', 'want'),
  potential: facts('POT', 'being able', 'can'),
  negative: facts('NEG', 'denial', 'not', 'foot', 'thing', 'leave', 'little', 'dot'),
  past: facts('PST', 'the past', 'end', 'have', 'away', 'back', 'yesterday', 'throw'),
  future: facts('FUT', 'the future', 'come', 'want', 'go', 'seek', 'begin', 'tomorrow'),
  p1: facts('1', '“I” and “we”', 'i'),
  p2: facts('2', '“you”', 'you'),
  p3: facts('3', '“he”, “she” and “it”', 'it'),
  question: facts('Q', 'a question', 'or', 'know', 'true', 'ask', 'ah'),
  imperative: facts('IMP', 'a command', 'hey', 'give', 'make', 'go', 'look', 'good'),
  predicate: facts('PRED', 'the verb', 'does', 'make', 'stay'),
};

export function isOneOf<T extends string>(list: readonly T[], value: string): value is T {
  return (list as readonly string[]).includes(value);
}

/** The features of a marking, from the stem outwards. */
export function featuresIn(marking: readonly string[]): Feature[] {
  return marking.length === 0 ? [] : FEATURES.filter((feature) => marking.includes(feature));
}

/** "the past with “you”" */
export function namesOf(features: readonly string[]): string {
  return featuresIn(features)
    .map((feature) => FACTS[feature].name)
    .join(' with ');
}

/** "PST.2" */
export function labelsOf(features: readonly string[]): string {
  return featuresIn(features)
    .map((feature) => FACTS[feature].label)
    .join('.');
}

export function hostOf(feature: string): 'noun' | 'verb' {
  return isOneOf(NOUN_FEATURES, feature) ? 'noun' : 'verb';
}

/** Person and mood have no particle: the pronoun or the auxiliary itself is what wears down. */
export const hasOwnWord = (feature: Feature): boolean =>
  isOneOf(MOODS, feature) || isOneOf(PERSONS, feature);

export function categoryOf(feature: string): string | undefined {
  return Object.entries(CATEGORIES).find(([, members]) => isOneOf(members, feature))?.[0];
}
