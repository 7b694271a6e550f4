import { z } from 'zod';
import tokiPonaWords from '../../assets/languages/toki-pona-words.json' with { type: 'json' };
import { glyphForNewWord } from '../script/new-glyph.ts';
import { STARTING_SCRIPT } from '../script/script.ts';
import { startingGlyph } from '../script/starting-glyphs.ts';
import { startingGrammar } from './grammar/start.ts';
import type { Language } from './language.ts';
import { byLayer } from './layers.ts';
import { isVowel } from './sounds/features.ts';
import { inferPhonology, type Phonology } from './sounds/phonology.ts';
import { readLoosely, spell } from './sounds/spelling.ts';
import { BOUNDS } from './bounds.ts';
import { type Form, type Word, type WordClass, wordSchema } from './word.ts';
import { bornWord, identityAfter } from './words/birth.ts';
import { glossesFrom, headwordsOf, tidyDefinition } from './words/glosses.ts';
import { inferClass } from './words/word-class.ts';

const UCSUR_START = 0xf1900;
const MAX_LISTED_LENGTH = 24;

const entrySchema = wordSchema
  .pick({ glosses: true, definition: true, class: true })
  .extend({ word: z.string() });

function firstLanguage(
  name: string,
  words: Word[],
  phonology: Phonology,
  coined: number,
): Language {
  return {
    generation: 0,
    origin: { name, wordCount: words.length },
    words,
    coined,
    usage: Object.fromEntries(words.map(({ id }) => [id, { count: 0, last: 0 }])),
    phonology,
    grammar: startingGrammar(words),
    script: STARTING_SCRIPT,
    lastChanged: byLayer(() => 0),
    notes: byLayer(() => ''),
  };
}

export function tokiPona(): Language {
  const words = z
    .array(entrySchema)
    .parse(tokiPonaWords)
    .map(({ word, ...meaning }, index) =>
      bornWord(
        { id: word, form: formOf(word), ...meaning, codePoint: UCSUR_START + index, parts: [] },
        startingGlyph(word),
        0,
        'a word of Toki Pona',
      ),
    );
  const phonology = {
    ...inferPhonology(words.map(({ form }) => form)),
    clusters: ['n j', 'n k', 'n l', 'n p', 'n s', 'n t', 'n w'],
    gaps: ['t i', 'j i', 'w o', 'w u'],
  };
  return firstLanguage('Toki Pona', words, phonology, 0);
}

export interface ListedWord {
  word: string;
  definition: string;
  class?: WordClass | undefined;
  /** Where it stands in its file: "line 7". */
  place?: string;
}

function formOf(word: string): Form {
  const letters = word.replace(/[\s-]+/g, '');
  if (letters === '') throw new Error('the word is missing');
  if (letters.length > MAX_LISTED_LENGTH) {
    throw new Error(`a word may have at most ${MAX_LISTED_LENGTH} letters`);
  }
  const form = readLoosely(letters);
  if (!form) {
    const stranger = Array.from(letters).find((letter) => !readLoosely(letter)) ?? letters;
    throw new Error(`"${stranger}" spells no sound; write words in Latin letters or the IPA`);
  }
  if (!form.some(isVowel)) throw new Error('a word needs a vowel');
  return form;
}

function listedWord(entry: ListedWord, earlier: readonly Word[], name: string): Word {
  const form = formOf(entry.word);
  const twin = earlier.find((word) => spell(word.form) === spell(form));
  if (twin)
    throw new Error(
      `it sounds the same as the word for "${twin.glosses[0]}"; join their definitions`,
    );
  const definition = tidyDefinition(entry.definition);
  const headwords = headwordsOf(definition);
  if (headwords[0] === undefined) throw new Error('the definition is missing');
  // Synonyms are welcome in a list, but a gloss must name one word.
  const glosses = glossesFrom(headwords, (gloss) =>
    earlier.some((word) => word.glosses[0] === gloss),
  ) ?? [`${headwords[0]} ${spell(form)}`, ...headwords];
  const wordClass = entry.class ?? inferClass(definition);
  return bornWord(
    { ...identityAfter(earlier.length), form, glosses, definition, class: wordClass, parts: [] },
    glyphForNewWord({ form, class: wordClass, parts: [] }, earlier, STARTING_SCRIPT),
    0,
    `a word of ${name}`,
  );
}

/** Throws an error that names the first entry that cannot be used, and why. */
export function languageFromWords(name: string, entries: readonly ListedWord[]): Language {
  if (entries.length === 0) throw new Error('The word list has no words.');
  if (entries.length > BOUNDS.words.most) {
    throw new Error(
      `The word list has ${entries.length} words, and a language holds at most ${BOUNDS.words.most}.`,
    );
  }
  const words: Word[] = [];
  for (const [index, entry] of entries.entries()) {
    try {
      words.push(listedWord(entry, words, name));
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      const { place = `Entry ${index + 1}` } = entry;
      throw new Error(`${place} ("${entry.word.slice(0, 40)}"): ${reason}.`, { cause });
    }
  }
  return firstLanguage(name, words, inferPhonology(words.map(({ form }) => form)), words.length);
}
