import type { Language } from '../../shared/language/language.ts';
import type { Layer } from '../../shared/language/layers.ts';
import { looksEnglish } from '../../shared/language/mentions.ts';
import { spell } from '../../shared/language/sounds/spelling.ts';
import type { Piece, Statement } from '../../shared/protocol/wall.ts';
import { typeset } from './typeset.ts';

/** Any other word this short in a sound law is a sound. */
const SHORT_ENGLISH = new Set(
  'all an and any are as at be but by end for if in is it its let new no nor not of on one or out own the to two we why'.split(
    ' ',
  ),
);

/** After these, "a" was the vowel and not the article. */
const AFTER_A_SOUND =
  /^(?:[,.;?]|$| (?:or|and|is|are|in|at|plus|becomes?|before|after|between|except|unless|when)\b)/;

function isSound(word: string, rest: string): boolean {
  return word === 'a' ? AFTER_A_SOUND.test(rest) : !SHORT_ENGLISH.has(word);
}

/** "m becomes mj before a" cannot be read unless its sounds are set apart from its English. */
function withSoundsMarked(law: string): Piece[] {
  const parts = law.split(/(?<![\p{L}\p{M}’'-])((?:\p{Ll}\p{M}*){1,3})(?![\p{L}\p{M}’'-])/u);
  return parts.flatMap((text, at): Piece[] => {
    if (text === '') return [];
    const isMarked = at % 2 === 1 && isSound(text, parts.slice(at + 1).join(''));
    return [isMarked ? { text, style: 'emphasis' } : { text }];
  });
}

/** A quotation, which is English; or an affix or a word. */
const QUOTED_OR_WORD = /“[^”]*”|-?[\p{L}\p{M}]+(?:[-·’'][\p{L}\p{M}]+)*-?/gu;

/** Where a statement names a word: "the sign for pan", "pan and sin alone", "of pan, which is". */
const NAMING_BEFORE = /(?:^|\b(?:for|if|that|joins|word|irregular|becomes) )$/;
const NAMING_AFTER = /^(?: alone\b|, which\b)/;

function isWordIn(before: string, word: string, after: string): boolean {
  if (!looksEnglish(word) || (/\b(?:from|and) $/.test(before) && after.startsWith(' “')))
    return true;
  const isNamed = NAMING_BEFORE.test(before) || NAMING_AFTER.test(after);
  return isNamed && word !== 'a' && !SHORT_ENGLISH.has(word);
}

/** Backticks vouch for a word that is spelt like an English one, has died, or is an affix. */
function withWordsMarked(text: string, { words }: Language): string {
  const living = new Set(words.map(({ form }) => spell(form)));
  return text.replace(QUOTED_OR_WORD, (word, at: number) => {
    if (word.startsWith('“')) return word;
    const after = text.slice(at + word.length);
    const isGlossed = after.startsWith(', “');
    const isLiving = living.has(word) && isWordIn(text.slice(0, at), word, after);
    return isGlossed || isLiving || /^-|-$/.test(word) ? `\`${word}\`` : word;
  });
}

export function statementOf(text: string, layer: Layer, language: Language): Statement {
  return layer === 'phonetics'
    ? withSoundsMarked(text)
    : typeset(withWordsMarked(text, language), language);
}
