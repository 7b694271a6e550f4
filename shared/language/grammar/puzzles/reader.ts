import type { Random } from '../../../random.ts';
import type { Language } from '../../language.ts';
import { listOf, reasons } from '../../prose.ts';
import { particleText } from '../changes/edit.ts';
import { FACTS, type Feature } from '../features.ts';
import { particlesOf } from '../grammar.ts';
import { hear } from '../hear.ts';
import { lexiconOf } from '../lexicon.ts';
import { type Clause, isClause, type Phrase } from '../meaning.ts';
import { parse } from '../parse.ts';
import { say, type Said } from '../render.ts';

// The built-in reader knows the grammar, but like any speaker it is slow to take up what is new.

/** The chance of falling back on an old habit in the generation that a rule changes. */
const HABIT = 0.45;
/** How much of that chance is left with each further generation. */
const FADING = 0.7;

interface Slip {
  /** The key of `grammar.changed` that it stems from. */
  matter: string;
  /** What the reader makes of the sentence instead, if the slip applies to it. */
  misread: (meaning: Clause) => Clause | false;
}

const singular = (each: Phrase | undefined): Phrase | undefined =>
  each && { ...each, plural: false };

const swapRoles = (meaning: Clause): Clause | false =>
  meaning.object !== undefined && { ...meaning, subject: meaning.object, object: meaning.subject };

const SLIPS: readonly Slip[] = [
  { matter: 'past', misread: (each) => each.tense === 'past' && { ...each, tense: 'present' } },
  { matter: 'future', misread: (each) => each.tense === 'future' && { ...each, tense: 'present' } },
  { matter: 'negative', misread: (each) => each.negative && { ...each, negative: false } },
  { matter: 'accusative', misread: swapRoles },
  { matter: 'clause-order', misread: swapRoles },
  {
    matter: 'plural',
    misread: (each) => ({
      ...each,
      subject: singular(each.subject),
      object: singular(each.object),
    }),
  },
  {
    matter: 'possessor-order',
    misread: ({ object, ...rest }) =>
      object?.possessor !== undefined && {
        ...rest,
        object: {
          ...object,
          head: object.possessor.head,
          possessor: { ...object.possessor, head: object.head },
        },
      },
  },
];

interface Attempt {
  /** Null when the sentence made no sense. */
  meaning: Clause | null;
  /** The clues that the reader went by, as sentences. */
  clues: string[];
}

const MAX_CLUES = 3;

const OPENINGS: readonly ((verb: string, doer: string) => string)[] = [
  (verb, doer) => `I take ${verb} for the verb and ${doer} for the doer.`,
  (verb, doer) => `The verb must be ${verb}, and it is ${doer} that acts.`,
  (verb, doer) => `Here is ${doer}, and what it does is ${verb}.`,
  (verb, doer) => `The deed is ${verb}, and I lay it at the door of ${doer}.`,
  (verb, doer) => `With ${doer} as the subject, ${verb} can only be the verb.`,
];
const SIGHTINGS = ['I see that', 'I notice that', 'As I remember it,', 'Next,'];

/** `words` is the sentence as it was said, and `meaning` what the reader has made of it. */
function cluesTo(
  language: Language,
  meaning: Clause,
  words: readonly Said[],
  random: Random,
): string[] {
  const lexicon = lexiconOf(language.words);
  const expected = say(language, meaning);
  const isNoticed = (word: Said): boolean => expected.some(({ text }) => text === word.text);
  const telling = (features: readonly Feature[]): string[] =>
    features
      .filter((each) => each !== 'predicate' && each !== 'p3')
      .map((each) => FACTS[each].name);

  const part = (id: string | undefined): string | undefined => {
    const word = words.find((each) => each.id === id && !each.marks);
    return word && `\`${word.text}\` (${lexicon.gloss(word.id)})`;
  };
  const [verb, doer] = [part(meaning.predicate.head), part(meaning.subject?.head)];
  const noticed = words.filter(isNoticed);
  const inflected = noticed.flatMap(({ id, text, marking }) => {
    const names = listOf(telling(marking));
    return names ? [`\`${text}\` is \`${lexicon.spelling(id)}\` marked for ${names}`] : [];
  });
  const features = [...new Set(noticed.flatMap(({ marks }) => marks ?? []))];
  const particles = features
    .filter((feature) => feature !== 'predicate')
    .map((feature, at) => {
      const cited = particlesOf(language.grammar, feature).map(
        (particle) => `\`${particleText(language, particle)}\``,
      );
      return `${cited.join(' with ')}${at === 0 ? ' marks' : ''} ${FACTS[feature].name}`;
    });
  const markers = [...inflected, ...particles].slice(0, MAX_CLUES);
  const strange = words.find((word) => !isNoticed(word));
  return reasons(
    verb && doer ? random.pick(OPENINGS)(verb, doer) : verb && `The verb must be ${verb}.`,
    markers.length > 0 && `${random.pick(SIGHTINGS)} ${listOf(markers)}.`,
    strange && `Something about \`${strange.text}\` is new to me, and I let it pass.`,
  );
}

export function attemptReading(language: Language, text: string, random: Random): Attempt {
  const written = text.replace(/[.?!]$/, '').match(/(?:\[[^\]]*\]|\S)+/g) ?? [];
  const meant = parse(
    language,
    written.map((word) => hear(language, word)),
  )?.meaning;
  if (!meant || !isClause(meant)) {
    return {
      meaning: null,
      clues: ['I cannot make these words into a sentence, so I must guess.'],
    };
  }
  const meaning = SLIPS.reduce((reading, { matter, misread }) => {
    const age = language.generation - (language.grammar.changed[matter] ?? -Infinity);
    return (random.chance(HABIT * FADING ** age) && misread(reading)) || reading;
  }, meant);
  return { meaning, clues: cluesTo(language, meaning, say(language, meant), random) };
}
