/** Every part an agent can play. Each layer has a reformer, who proposes, and a keeper, who doubts. */
export const SEATS = [
  'phonetics_reformer',
  'phonetics_keeper',
  'grammar_reformer',
  'grammar_keeper',
  'dictionary_reformer',
  'dictionary_keeper',
  'logography_reformer',
  'logography_keeper',
  'scribe',
  'draughtsman',
  'critic',
  'reader',
] as const;
export type Seat = (typeof SEATS)[number];

/** From coolest to warmest. */
export const MOODS = ['austere', 'careful', 'curious', 'bold', 'playful'] as const;
export type Mood = (typeof MOODS)[number];

/** The name of the rule-based agents, in settings and wherever they speak. */
export const BUILT_IN = 'built-in';
