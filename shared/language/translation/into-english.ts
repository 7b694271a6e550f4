import { lexiconOf, type Speech } from '../grammar/lexicon.ts';
import { insideGap, isGap, type Meaning } from '../grammar/meaning.ts';
import { closingMark, type Said, say, sayWord } from '../grammar/render.ts';
import { capitalised } from './english/write.ts';
import type { Translated } from './piece.ts';
import { heardAs, isSameWord } from './signs.ts';
import { type Sentence, understand } from './understand.ts';

/** The writer takes "[two]" for "two", but a reader must see that the language has no such word. */
function withGapsShown(text: string, words: readonly Said[]): string | undefined {
  const gaps = words.map(({ id }) => id).filter(isGap);
  const shown = text.replace(
    /\[[^\]]*\]|\p{L}+/gu,
    (word) => gaps.find((id) => insideGap(id) === word.toLowerCase() && !text.includes(id)) ?? word,
  );
  return gaps.every((id) => shown.includes(id)) ? shown : undefined;
}

/** Each word as it was typed, with the gloss that it has in the meaning understood. */
function glossed(
  speech: Speech,
  texts: readonly string[],
  words: Sentence,
  meanings: Meaning[],
): Said[] {
  const unused = meanings.flatMap((meaning) => say(speech, meaning));
  return words.flatMap((readings, place) => {
    const at = unused.findIndex((said) => readings.some((heard) => isSameWord(heard, said)));
    const plain = readings.slice(0, 1).map(({ id, marking }) => sayWord(speech, id, marking));
    return (at >= 0 ? unused.splice(at, 1) : plain).map((said) => ({
      ...said,
      text: texts[place] ?? '',
    }));
  });
}

/** One sentence of the language, given as its words. What makes no sense is given word for word. */
export function intoEnglish(
  speech: Speech,
  texts: readonly string[],
): Translated & { text: string } {
  const heard = texts.map((text) => heardAs(speech, text));
  const version = understand(speech, heard);
  const words = glossed(speech, texts, heard, version?.meanings ?? []);
  const text = version && withGapsShown(version.text, words);
  if (!version || text === undefined)
    return { words, rough: true, text: words.map(({ gloss }) => gloss).join(' ') };
  const asks = version.meanings.some((each) => closingMark(lexiconOf(speech.words), each) === '?');
  const { rough = false } = version;
  return { words, rough, text: capitalised(text) + (asks ? '?' : '.') };
}

/** A "this" at the end of a sentence points to the next: "I know this. You eat." */
export function runTogether(sentences: readonly string[]): string {
  const continuing = (first: string): string => (first === 'I ' ? first : first.toLowerCase());
  return sentences
    .join(' ')
    .replace(/ from this\. (..)/g, (_, first: string) => ` because ${continuing(first)}`)
    .replace(
      /\b((?:think|feel|know|say|want)s?|thought|knew|said|wanted) this\. (..)/g,
      (_, verb: string, first: string) => `${verb} this: ${continuing(first)}`,
    );
}
