import { hear } from '../grammar/hear.ts';
import { lexiconOf, type Speech } from '../grammar/lexicon.ts';
import { clause, gap, insideGap, isGap, type Meaning, phrase } from '../grammar/meaning.ts';
import { parse } from '../grammar/parse.ts';
import { type Said, say, sayWord, textOf } from '../grammar/render.ts';
import { ARTICLES } from './english/closed-words.ts';
import { englishSentence } from './english/write.ts';

export interface Translation {
  text: string;
  words: { wordId: string; text: string; gloss: string }[];
  unknown: string[];
}

export interface TranslationOptions {
  reverse?: boolean | undefined;
  script?: 'letters' | 'symbols' | 'glyphs' | undefined;
}

function fromEnglish(speech: Speech, words: string[]): { text: string; said: Said[] } {
  const ids = words.filter((word) => !ARTICLES.includes(word)).map(lexiconOf(speech.words).idOf);
  const [subject, verb, object] = ids;
  const meanings: Meaning[] =
    subject && verb && ids.length <= 3
      ? [clause(verb, { subject: phrase(subject), object: object ? phrase(object) : undefined })]
      : ids.map((id) => phrase(id));
  const said = meanings.flatMap((meaning) => say(speech, meaning));
  return { text: textOf(said), said };
}

function intoEnglish(speech: Speech, words: string[]): { text: string; said: Said[] } {
  const heard = words.map((word) => [...hear(speech, word), { id: gap(word), marking: [] }]);
  const meaning = parse(
    speech,
    heard.map((each) => (each.length > 1 ? each.slice(0, -1) : each)),
  )?.meaning;
  if (meaning)
    return { text: englishSentence(lexiconOf(speech.words), meaning), said: say(speech, meaning) };
  const said = heard.flatMap(([first]) =>
    first ? [sayWord(speech, first.id, first.marking)] : [],
  );
  return { text: said.map(({ gloss }) => gloss).join(' '), said };
}

export function translate(speech: Speech, input: string, options: TranslationOptions): Translation {
  const words =
    input
      .toLowerCase()
      .match(/[\p{L}·]+/gu)
      ?.slice(0, 40) ?? [];
  const { text, said } = (options.reverse ? intoEnglish : fromEnglish)(speech, words);
  return {
    text,
    words: said.map(({ id, text, gloss }) => ({ wordId: isGap(id) ? '' : id, text, gloss })),
    unknown: said.filter(({ id }) => isGap(id)).map(({ id }) => insideGap(id)),
  };
}
