import type { Language } from '../../../../shared/language/language.ts';
import { renderPassage } from '../../../../shared/language/translation/passage.ts';
import { byId } from '../../../../shared/language/words/lexicon.ts';
import { glyphToSvg } from '../../../../shared/script/svg.ts';
import { BLANK, type Redactor } from '../redactor.ts';
import { numeral } from './source.ts';

/** The passage as one generation tells it: in glyphs, letters, gloss and English. */
export function tellingOf(language: Language, redactor: Redactor): object {
  const sentences = renderPassage(language).map((sentence, at) => {
    const words = sentence.words.map(({ wordId, text, gloss }) => {
      if (!redactor.shows(wordId)) return { glyph: '', text: BLANK, gloss: BLANK };
      const word = byId(language.words).get(wordId);
      return { glyph: word ? glyphToSvg(word.glyph) : '', text, gloss };
    });
    return {
      number: at + 1,
      english: sentence.english,
      words,
      opening: words.slice(0, -1),
      closing: words.at(-1),
      line: words.map(({ text }) => text).join(' ') + sentence.text.slice(-1),
    };
  });
  return { generation: numeral(language.generation), sentences };
}
