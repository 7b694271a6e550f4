import { lexiconOf, type Speech } from '../grammar/lexicon.ts';
import { insideGap, isGap } from '../grammar/meaning.ts';
import { spell } from '../sounds/spelling.ts';
import { englishWords } from './english/tokens.ts';
import { fromEnglish } from './from-english.ts';
import { intoEnglish, runTogether } from './into-english.ts';
import type { Translated } from './piece.ts';
import { hasSigns, type Script, written, writtenWords } from './signs.ts';

export const MAX_CHARACTERS = 4000;
export const MAX_SENTENCE_WORDS = 30;

export interface Translation {
  text: string;
  /** The side that is in the language, with Leipzig glosses. An unknown word has no `wordId`. */
  words: { wordId: string; text: string; gloss: string }[];
  /** Each is also in square brackets in `text`. */
  unknown: string[];
  /** Whether some part made no sentence, so that its words were only looked up. */
  rough: boolean;
  /** Unknown words that were once the language's own, such as Toki Pona's, and what became of them. */
  respelt: { was: string; now: string }[];
}

interface TranslationOptions {
  /** Into English. Text with a symbol or a glyph in it always goes that way. */
  reverse?: boolean | undefined;
  script?: Script | undefined;
}

/** A full stop between digits, as in 3.5, ends nothing. */
const SENTENCE_END = /[!?;:…。\n\r]|\.(?!\d)/u;

function sentencesOf(text: string, wordsOf: (sentence: string) => string[]): string[][] {
  const sentences = text
    .split(SENTENCE_END)
    .map(wordsOf)
    .filter((words) => words.length > 0);
  if (sentences.length === 0) throw new RangeError('There are no words to translate.');
  const long = sentences.find((words) => words.length > MAX_SENTENCE_WORDS);
  if (long) {
    throw new RangeError(
      `The sentence that begins "${long.slice(0, 4).join(' ').slice(0, 40)}" has ${long.length} words, ` +
        `and the most is ${MAX_SENTENCE_WORDS}. Divide it with full stops.`,
    );
  }
  return sentences;
}

function translation(text: string, sentences: readonly Translated[]): Omit<Translation, 'respelt'> {
  const words = sentences.flatMap((sentence) => sentence.words);
  return {
    text,
    words: words.map(({ id, text, gloss }) => ({ wordId: isGap(id) ? '' : id, text, gloss })),
    unknown: [...new Set(words.flatMap(({ id }) => (isGap(id) ? [insideGap(id)] : [])))],
    rough: sentences.some(({ rough }) => rough),
  };
}

function respelling({ words }: Speech, was: string): Translation['respelt'] {
  const heir = words.find(({ lineage }) => lineage.some(({ spelling }) => spelling === was));
  return heir ? [{ was, now: spell(heir.form) }] : [];
}

/** Throws a RangeError, in words fit for a visitor, for text that is empty or too long. */
export function translate(speech: Speech, input: string, options: TranslationOptions): Translation {
  if (input.length > MAX_CHARACTERS) {
    throw new RangeError(
      `The text has ${input.length} characters, and the most is ${MAX_CHARACTERS}.`,
    );
  }
  const plain = input
    .replace(/´/g, "'")
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}|\ufe0f/gu, '');
  if (options.reverse || hasSigns(plain)) {
    const sentences = sentencesOf(plain, writtenWords).map((words) => intoEnglish(speech, words));
    const result = translation(runTogether(sentences.map(({ text }) => text)), sentences);
    return { ...result, respelt: result.unknown.flatMap((was) => respelling(speech, was)) };
  }
  const english = sentencesOf(plain, (sentence) => englishWords(lexiconOf(speech.words), sentence));
  const sentences = english.map((each) => {
    const { words, rough } = fromEnglish(speech, each);
    const script = options.script ?? 'letters';
    return {
      rough,
      words: words.map((word) => ({ ...word, text: written(speech, word, script) })),
    };
  });
  const text = sentences.flatMap(({ words }) => words.map((word) => word.text + (word.mark ?? '')));
  return { ...translation(text.join(' ').replace(/\.$/, ''), sentences), respelt: [] };
}
