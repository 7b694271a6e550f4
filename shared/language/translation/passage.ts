import type { WallSentence } from '../../protocol/wall.ts';
import { lexiconOf, type Speech } from '../grammar/lexicon.ts';
import { isGap } from '../grammar/meaning.ts';
import { closingMark, glossLine, say, textOf } from '../grammar/render.ts';
import { perSpeech } from '../grammar/speech.ts';
import { fableIn } from './fable.ts';

/** A gap, such as "[moon]" in a language with no word for it, has an empty `wordId`. */
export const renderPassage = perSpeech((speech: Speech): (WallSentence & { gloss: string })[] =>
  fableIn(lexiconOf(speech.words)).map(({ english, meaning }) => {
    const words = say(speech, meaning);
    return {
      english,
      text: textOf(words) + closingMark(lexiconOf(speech.words), meaning),
      gloss: glossLine(words),
      words: words.map(({ id, text, gloss }) => ({ wordId: isGap(id) ? '' : id, text, gloss })),
    };
  }),
);
