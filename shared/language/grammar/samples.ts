import { wordFor } from '../translation/fable.ts';
import {
  FACTS,
  type Feature,
  hostOf,
  MOODS,
  OBLIQUE_CASES,
  type ObliqueCase,
  PERSONS,
} from './features.ts';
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

const VERB_FOR = {
  dative: 'come',
  locative: 'sleep',
  ablative: 'come',
  instrumental: 'sing',
  similative: 'sing',
};
const TAKE_OBJECTS = ['give', 'have', 'know', 'love', 'carry', 'change', 'see'];

/** A short sentence in which this word has these features. */
export function showcase({ words }: Speech, id: string, features: readonly Feature[]): Clause {
  const lexicon = lexiconOf(words);
  const among = <T extends Feature>(list: readonly T[]): T | undefined =>
    list.find((each) => features.includes(each));
  const ownWord = (feature: Feature | undefined): string | undefined =>
    feature && lexicon.idOf(FACTS[feature].sources[0]);
  const word = phrase(wordFor(lexicon, 'word'));
  if (features.some((feature) => hostOf(feature) === 'verb')) {
    const force = among(['question', 'imperative']) ?? 'statement';
    const subject = phrase(ownWord(among(PERSONS)) ?? wordFor(lexicon, 'woman'));
    return clause(id, {
      subject: force === 'imperative' ? undefined : subject,
      modal: ownWord(among(MOODS)),
      object: TAKE_OBJECTS.some((each) => lexicon.idOf(each) === id) ? word : undefined,
      tense: among(['past', 'future']) ?? 'present',
      negative: features.includes('negative'),
      force,
    });
  }
  const noun = phrase(id, { plural: features.includes('plural') });
  const role = among(OBLIQUE_CASES);
  if (role) return clause(wordFor(lexicon, VERB_FOR[role]), { subject: word, ...by(role, noun) });
  const know = wordFor(lexicon, 'know');
  if (!among(['accusative', 'genitive'])) return clause(know, { subject: noun, object: word });
  const object = among(['genitive']) ? { ...word, possessor: noun } : noun;
  return clause(know, { subject: phrase(wordFor(lexicon, 'fish')), object });
}
