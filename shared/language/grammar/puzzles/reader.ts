import type { Random } from '../../../random.ts';
import type { Language } from '../../language.ts';
import { listOf } from '../../prose.ts';
import { FACTS, type Feature } from '../features.ts';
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

export interface Attempt {
  /** Null when the sentence made no sense. */
  meaning: Clause | null;
  /** The clues that the reader went by, as sentences. */
  clues: string[];
}

function cluesTo(language: Language, meaning: Clause, words: readonly Said[]): string[] {
  const lexicon = lexiconOf(language.words);
  // Only what this reading accounts for: a marker that was overlooked goes unmentioned.
  const noticed = say(language, meaning).filter((said) =>
    words.some(({ text }) => text === said.text),
  );
  const names = (features: readonly Feature[]): string =>
    listOf(features.map((feature) => FACTS[feature].name));
  const markers = noticed.flatMap(({ id, text, marking, marks }) => {
    const telling = marking.filter((feature) => feature !== 'predicate' && feature !== 'p3');
    if (telling.length > 0) {
      const root = `\`${lexicon.spelling(id)}\` (${lexicon.gloss(id)})`;
      return [`In \`${text}\` I hear ${root}, marked for ${names(telling)}.`];
    }
    return marks && marks !== 'predicate'
      ? [`The particle \`${text}\` marks ${names([marks])}.`]
      : [];
  });
  const plain = (id: string | undefined, part: string): string[] => {
    const word = words.find((each) => each.id === id && !each.marks);
    return word ? [`\`${word.text}\` (${lexicon.gloss(word.id)}) for the ${part}`] : [];
  };
  const parts = [...plain(meaning.predicate.head, 'verb'), ...plain(meaning.subject?.head, 'doer')];
  return [`I take ${listOf(parts)}.`, ...[...new Set(markers)].slice(0, 3)];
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
  return { meaning, clues: cluesTo(language, meaning, say(language, meant)) };
}
