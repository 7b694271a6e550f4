import type { Language } from '../../../shared/language/language.ts';
import { translate, type Translation } from '../../../shared/language/translation/translate.ts';
import type { WallState, WallWord } from '../../../shared/protocol/wall.ts';
import type { Glyph } from '../../../shared/script/glyph.ts';
import { plainGloss } from '../plain-gloss.ts';

const MAX_RESULTS = 20;

/** Translating runs beside the wall, and a longer string of nonsense could make the wall wait. */
const MAX_WORDS = 20;

const folded = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** Lower is closer; -1 is no match. */
function distance(word: WallWord, query: string): number {
  const [spelling, gloss] = [folded(word.spelling), folded(word.gloss)];
  return [
    spelling === query || gloss === query,
    word.lineage.some((stage) => folded(stage.spelling) === query),
    spelling.startsWith(query) || gloss.startsWith(query),
    ` ${folded(word.definition)}`.includes(` ${query}`),
  ].indexOf(true);
}

/** Finds words by spelling, by an earlier spelling or in English. No query gives the newest. */
export function lookUp(
  state: WallState,
  text: string,
): { generation: number; title: string; words: WallWord[] } {
  const query = folded(text);
  const found = query
    ? state.language.words
        .map((word) => ({ word, rank: distance(word, query) }))
        .filter(({ rank }) => rank >= 0)
        .sort((a, b) => a.rank - b.rank)
        .map(({ word }) => word)
    : state.language.words.toReversed();
  return {
    generation: state.generation,
    title: state.presentation.title,
    words: found.slice(0, MAX_RESULTS),
  };
}

export function translateWithGlyphs(
  state: WallState,
  language: Language,
  text: string,
  reverse: boolean,
): Translation & { glyphs: Record<string, Glyph> } {
  if ((text.match(/[\p{L}\p{N}'’_]+|\p{Co}/gu)?.length ?? 0) > MAX_WORDS)
    throw new Error(`That is too long: the limit is ${MAX_WORDS} words.`);
  const translation = translate(language, text, { reverse });
  const used = new Set(translation.words.map(({ wordId }) => wordId));
  const words = state.language.words.filter(({ id }) => used.has(id));
  return {
    ...translation,
    words: translation.words.map((word) => ({ ...word, gloss: plainGloss(word.gloss) })),
    glyphs: Object.fromEntries(words.map(({ id, glyph }) => [id, glyph])),
  };
}
