import { createRandom } from '../../random.ts';
import type { Inflection } from '../morphology/morphology.ts';
import { plainAffix } from '../morphology/processes.ts';
import { inferPhonology } from '../sounds/phonology.ts';
import { FABLE_MEANINGS, wordFor } from '../translation/fable.ts';
import type { Word } from '../word.ts';
import { CATEGORIES, type Feature } from './features.ts';
import type { Grammar, Particle } from './grammar.ts';
import { lexiconOf, type Speech } from './lexicon.ts';
import { linksFor } from './links.ts';
import { isGap } from './meaning.ts';
import { grammarFaults } from './upkeep.ts';

/** Toki Pona's particles, by their glosses, with their features in order from the stem outwards. */
const PARTICLES: readonly (readonly [Feature, Particle['place'], ...string[]])[] = [
  ['plural', 'after', 'many'],
  ['accusative', 'before', 'object'],
  ['genitive', 'before', 'of'],
  ['dative', 'before', 'to'],
  ['locative', 'before', 'in'],
  ['ablative', 'before', 'from'],
  ['instrumental', 'before', 'using'],
  ['similative', 'before', 'like'],
  ['negative', 'after', 'not'],
  ['past', 'start', 'time', 'end', 'given'],
  ['future', 'start', 'time', 'come', 'given'],
  ['question', 'end', 'or', 'what'],
  ['imperative', 'before', 'hey'],
  ['predicate', 'before', 'does'],
];

const ATTEMPTS = 40;

function particlesAmong(words: readonly Word[]): Particle[] {
  const lexicon = lexiconOf(words);
  return PARTICLES.flatMap(([feature, place, ...glosses]) => {
    const wordIds = glosses.map((gloss) => lexicon.idOf(gloss));
    const sparing = feature === 'predicate' || feature === 'genitive';
    return wordIds.some(isGap) ? [] : [{ feature, wordIds, place, sparing }];
  });
}

/** A different suffix for each feature, of as few of the language's own sounds as will do. */
function inventSuffixes(speech: Speech, features: readonly Feature[], seed: number): Inflection[] {
  const { consonants, vowels } = speech.phonology;
  const onsets = consonants.length > 0 ? consonants.map((sound) => [sound]) : [[]];
  const syllables = onsets.flatMap((onset) => vowels.map((vowel) => [...onset, vowel]));
  const random = createRandom(`suffixes/${seed}`);
  let forms = random.shuffle(syllables);
  while (forms.length > 0 && forms.length < features.length) {
    const shorter = forms;
    forms = [...syllables, ...shorter.flatMap((form) => syllables.map((end) => [...form, ...end]))];
  }
  return features.map((feature, at) => ({
    features: [feature],
    process: plainAffix('suffix', forms[at] ?? []),
  }));
}

/**
 * Toki Pona's grammar, as far as the words allow. Where another list has no word for a particle, a
 * suffix does the job. Later attempts lean on suffixes more, until the passage can be understood.
 */
export function startingGrammar(words: readonly Word[]): Grammar {
  const forms = words.map(({ form }) => form);
  const plain: Grammar = {
    clauseOrder: 'SVO',
    modifiers: 'after',
    possessor: 'after',
    concord: false,
    dropsPronouns: false,
    tide: 'binding',
    particles: particlesAmong(words),
    morphology: {
      categories: CATEGORIES,
      inflections: [],
      partners: {},
      links: linksFor(forms),
      exceptions: [],
    },
    changed: {},
    recruited: [],
    gaps: FABLE_MEANINGS.filter((meaning) => isGap(wordFor(lexiconOf(words), meaning))),
  };
  const speech = { words, phonology: inferPhonology(forms), grammar: plain };

  const attempt = (count: number): Grammar => {
    const particles = count < ATTEMPTS / 4 ? plain.particles : [];
    const unmarked = PARTICLES.map(([feature]) => feature)
      .filter((feature) => particles.every((particle) => particle.feature !== feature))
      .filter((feature) => feature !== 'predicate' || count >= ATTEMPTS / 8);
    const inflections = inventSuffixes(speech, unmarked, count);
    return { ...plain, particles, morphology: { ...plain.morphology, inflections } };
  };
  for (let count = 0; count < ATTEMPTS; count++) {
    const grammar = attempt(count);
    if (grammarFaults({ ...speech, grammar }).length === 0) return grammar;
  }
  throw new RangeError(
    'These words are too few, or sound too much alike, to tell the passage with. Add some longer ones.',
  );
}
