import { wordFor } from '../translation/fable.ts';
import type { Feature, ObliqueCase } from './features.ts';
import { lexiconOf, type Speech } from './lexicon.ts';
import { type Clause, clause, mapClause, type Phrase, phrase } from './meaning.ts';

interface Sample {
  english: string;
  meaning: Clause;
}

function sample(english: string, subject: string, verb: string, rest?: Partial<Clause>): Sample {
  return { english, meaning: clause(verb, { subject: phrase(subject), ...rest }) };
}

const by = (role: ObliqueCase, noun: Phrase): Partial<Clause> => ({
  obliques: [{ case: role, phrase: noun }],
});

const HOUSE = phrase('house');
const TRANSITIVE = sample('The woman loves the bird.', 'woman', 'love', { object: phrase('bird') });
const PLAIN = sample('The bird sleeps.', 'bird', 'sleep');

/** In the passage's own words, which no language can lose. */
const SAMPLES: Readonly<Record<Feature, Sample>> = {
  plural: sample('The birds sing.', 'bird', 'sing', { subject: phrase('bird', { plural: true }) }),
  ergative: TRANSITIVE,
  accusative: TRANSITIVE,
  genitive: sample('I know the small bird’s voice.', 'i', 'know', {
    object: phrase('voice', { possessor: phrase('bird', { modifiers: ['small'] }) }),
  }),
  dative: sample('I come to the house.', 'i', 'come', by('dative', HOUSE)),
  locative: sample('I sleep in the house.', 'i', 'sleep', by('locative', HOUSE)),
  ablative: sample('I come from the house.', 'i', 'come', by('ablative', HOUSE)),
  instrumental: sample(
    'I sing with a new voice.',
    'i',
    'sing',
    by('instrumental', phrase('voice', { modifiers: ['new'] })),
  ),
  similative: sample('I sing like a bird.', 'i', 'sing', by('similative', phrase('bird'))),
  desiderative: sample('I want to sleep.', 'i', 'sleep', { modal: 'want' }),
  potential: sample('I can sing.', 'i', 'sing', { modal: 'can' }),
  negative: sample('I do not sleep.', 'i', 'sleep', { negative: true }),
  past: sample('I slept.', 'i', 'sleep', { tense: 'past' }),
  future: sample('I will sleep.', 'i', 'sleep', { tense: 'future' }),
  p1: sample('I sleep.', 'i', 'sleep'),
  p2: sample('You sleep.', 'you', 'sleep'),
  p3: PLAIN,
  question: sample('Do you sleep?', 'you', 'sleep', { force: 'question' }),
  imperative: { english: 'Sleep.', meaning: clause('sleep', { force: 'imperative' }) },
  predicate: PLAIN,
};

/** A short sentence that shows the feature at work. */
export function sampleOf({ words }: Speech, feature: Feature): Sample {
  const { english, meaning } = SAMPLES[feature];
  return { english, meaning: mapClause(meaning, (each) => wordFor(lexiconOf(words), each)) };
}
