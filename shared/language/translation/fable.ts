import type { Lexicon } from '../grammar/lexicon.ts';
import {
  type Clause,
  clause,
  gap,
  mapClause,
  type Phrase,
  phrase,
  wordsIn,
} from '../grammar/meaning.ts';

const describe = (head: string, modifier: string, rest: Partial<Phrase> = {}): Phrase =>
  phrase(head, { modifiers: [modifier], ...rest });

const ownedBy = (owner: string): { possessor: Phrase } => ({
  possessor: phrase(owner),
});

/**
 * The passage. Its meanings are English headwords, not words of the language, so that a word coined
 * for "wind" takes its place here.
 */
const FABLE: readonly { english: string; meaning: Clause }[] = [
  {
    english: 'A woman gave a small word to a bird.',
    meaning: clause('give', {
      subject: phrase('woman'),
      object: describe('word', 'small'),
      obliques: [{ case: 'dative', phrase: phrase('bird') }],
      tense: 'past',
    }),
  },
  {
    english: 'The bird sings in the tall trees.',
    meaning: clause('sing', {
      subject: phrase('bird'),
      obliques: [{ case: 'locative', phrase: describe('tree', 'tall', { plural: true }) }],
    }),
  },
  {
    english: 'The cold wind changes the word.',
    meaning: clause('change', { subject: describe('wind', 'cold'), object: phrase('word') }),
  },
  {
    english: 'The fishes carry it in the dark water.',
    meaning: clause('carry', {
      subject: phrase('fish', { plural: true }),
      object: phrase('it'),
      obliques: [{ case: 'locative', phrase: describe('water', 'dark') }],
    }),
  },
  {
    english: 'A strange word comes to the door of the woman’s house.',
    meaning: clause('come', {
      subject: describe('word', 'strange'),
      obliques: [
        {
          case: 'dative',
          phrase: phrase('door', { possessor: phrase('house', ownedBy('woman')) }),
        },
      ],
    }),
  },
  {
    english: 'The woman does not know its face.',
    meaning: clause('know', {
      subject: phrase('woman'),
      object: phrase('face', ownedBy('it')),
      negative: true,
    }),
  },
  {
    english: '“Do you come from the moon?”',
    meaning: clause('come', {
      subject: phrase('you'),
      obliques: [{ case: 'ablative', phrase: phrase('moon') }],
      force: 'question',
    }),
  },
  {
    english: '“I came from your mouth.”',
    meaning: clause('come', {
      subject: phrase('i'),
      obliques: [{ case: 'ablative', phrase: phrase('mouth', ownedBy('you')) }],
      tense: 'past',
    }),
  },
  {
    english: '“Sleep in my house.”',
    meaning: clause('sleep', {
      obliques: [{ case: 'locative', phrase: phrase('house', ownedBy('i')) }],
      force: 'imperative',
    }),
  },
  {
    english: '“I will love your new voice.”',
    meaning: clause('love', {
      subject: phrase('i'),
      object: describe('voice', 'new', ownedBy('you')),
      tense: 'future',
    }),
  },
];

export const FABLE_MEANINGS = [...new Set(FABLE.flatMap(({ meaning }) => wordsIn(meaning)))];

/** Words close enough to stand in, for a list of words that lacks the meaning itself. */
const STAND_INS: Readonly<Record<string, readonly string[]>> = {
  woman: ['lady', 'girl', 'mother', 'person'],
  give: ['send', 'offer'],
  word: ['name', 'speech', 'language'],
  small: ['little', 'tiny'],
  sing: ['speak', 'call'],
  tree: ['plant', 'forest'],
  tall: ['high', 'big', 'large'],
  wind: ['air', 'breath'],
  cold: ['cool'],
  change: ['alter', 'turn'],
  carry: ['bring', 'hold', 'have'],
  it: ['he', 'she'],
  water: ['river', 'sea'],
  dark: ['black'],
  come: ['arrive'],
  strange: ['odd', 'other'],
  door: ['gate', 'hole'],
  house: ['home', 'shelter'],
  know: ['understand', 'remember'],
  face: ['head'],
  moon: ['star', 'sky'],
  i: ['me'],
  mouth: ['lip', 'tongue'],
  sleep: ['rest'],
  voice: ['sound', 'song'],
  new: ['fresh', 'young'],
};

/** The id of the word for a meaning of the passage, or a gap. */
export function wordFor(lexicon: Lexicon, meaning: string): string {
  const word =
    lexicon.meaning(meaning) ??
    STAND_INS[meaning]?.map((other) => lexicon.meaning(other)).find(Boolean);
  return word?.id ?? gap(meaning);
}

/** The passage with the language's own words in it. */
export function fableIn(lexicon: Lexicon): { english: string; meaning: Clause }[] {
  return FABLE.map(({ english, meaning }) => ({
    english,
    meaning: mapClause(meaning, (each) => wordFor(lexicon, each)),
  }));
}
