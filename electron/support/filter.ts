import type { Settings } from '../../shared/protocol/settings.ts';
import { isObscene, isUnfitAlone } from './obscene-words.ts';

export interface Filter {
  /** Whether a word or a text holds anything unfit for a public wall. */
  isBanned: (text: string) => boolean;
  /** The text with each such word struck out. It never grows, and its Markdown stays balanced. */
  mask: (text: string) => string;
}

interface Token {
  start: number;
  end: number;
  /** As a visitor would read it: no case, marks or markup. */
  plain: string;
}

const MASK = '•••';
const REMEMBERED_WORDS = 20_000;

/** What can stand inside a word and leave no trace on the wall. */
const MARKUP = String.raw`[*~\x60\\[\p{Cf}]|\](?:\([^()\s]{0,200}\))?|</?[a-z]{1,8}/?>|<!--[^<>]{0,40}-->|&(?:shy|zwn?j);`;
const JOINER = String.raw`[-‐‑_.·=]`;
const LETTER = String.raw`[\p{L}\p{M}\p{N}$@]|!(?=\p{L})|&#x?[\da-f]{1,6};`;
const WORD = new RegExp(
  String.raw`(?:${LETTER})(?:(?:${MARKUP}|${JOINER}){0,8}(?:${LETTER})){0,200}|\p{Extended_Pictographic}`,
  'giu',
);
const ANY_MARKUP = new RegExp(MARKUP, 'giu');
const ANY_JOINER = new RegExp(JOINER, 'gu');

/** Phonetic letters, and the English ones they are read as. */
const READ_AS: Record<string, string> = { ʃ: 'sh', ŋ: 'n', ɡ: 'g', ɪ: 'i', ʌ: 'u', ʊ: 'u', ɛ: 'e' };
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

function plainOf(written: string): string {
  if (/^[a-z]*$/.test(written)) return written;
  return written
    .replace(ANY_MARKUP, '')
    .replace(/&#(x?[\da-f]+);/gi, (_, code: string) =>
      String.fromCodePoint(Math.min(Number(`0${code}`) || 0, 0x10ffff)),
    )
    .toLowerCase()
    .replaceAll('š', 'sh')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}ˈˌː]/gu, '')
    .replace(/[ʃŋɡɪʌʊɛ]/g, (letter) => READ_AS[letter] ?? letter);
}

function tokensOf(text: string): Token[] {
  return Array.from(text.matchAll(WORD), ({ 0: written, index }) => ({
    start: index,
    end: index + written.length,
    plain: plainOf(written),
  }));
}

/** One test for each word of an entry in the artist's list. A star stands for any letters. */
function patternsOf(entry: string): RegExp[] {
  const words = tokensOf(entry).map(({ plain }) =>
    plain.replace(ANY_JOINER, '').replace(/[^\p{L}\p{N}\p{Extended_Pictographic}]/gu, '.'),
  );
  const unspaced = UNSPACED_SCRIPT.test(entry);
  return words.map((word, at) => {
    const start = unspaced || (at === 0 && /^\s*\*/.test(entry)) ? '' : '^';
    const end = unspaced || (at === words.length - 1 && /\*\s*$/.test(entry)) ? '' : 's?$';
    return new RegExp(start + word + end, 'u');
  });
}

/** A word with hyphens or dots is read both as one word and as its pieces. */
function readingsOf(plain: string): string[] {
  const pieces = plain.split(ANY_JOINER);
  return pieces.length === 1 ? pieces : [pieces.join(''), ...pieces];
}

/** Digits stand for letters only between letters: "a55" is an arc in a drawing, and no insult. */
function withoutNumbers(word: string): string {
  return word.replace(/^\d+|\d+$|\d{3,}/g, '');
}

export function createFilter(lists: Settings['filter']): Filter {
  const banned = lists.banned.map(patternsOf).filter((patterns) => patterns.length > 0);
  const allowed = lists.allowed.flatMap(patternsOf);
  const words = banned.filter((patterns) => patterns.length === 1).flat();
  const phrases = banned.filter((patterns) => patterns.length > 1);
  const verdicts = new Map<string, boolean>();
  const isAllowed = (word: string): boolean => allowed.some((pattern) => pattern.test(word));

  function judge(plain: string): boolean {
    const readings = readingsOf(plain);
    if (readings.some((word) => words.some((pattern) => pattern.test(word)))) return true;
    if (isAllowed(plain.replace(ANY_JOINER, ''))) return false;
    return readings.some(
      (word, at) =>
        !isAllowed(word) && isObscene(withoutNumbers(word), at === 0 && readings.length > 1),
    );
  }

  function isBannedWord(plain: string): boolean {
    let verdict = verdicts.get(plain);
    if (verdict === undefined) {
      if (verdicts.size >= REMEMBERED_WORDS) verdicts.clear();
      verdicts.set(plain, (verdict = judge(plain)));
    }
    return verdict;
  }

  function offendersIn(text: string): Token[] {
    const tokens = tokensOf(text);
    const inPhrases = new Set<Token>();
    for (const phrase of phrases)
      tokens.forEach((_, first) => {
        if (phrase.every((pattern, at) => pattern.test(tokens[first + at]?.plain ?? '')))
          for (const token of tokens.slice(first, first + phrase.length)) inPhrases.add(token);
      });
    return tokens.filter((token) => inPhrases.has(token) || isBannedWord(token.plain));
  }

  return {
    isBanned(text) {
      if (!/^[a-z]+$/.test(text)) return offendersIn(text).length > 0;
      return isBannedWord(text) || (isUnfitAlone(text) && !isAllowed(text));
    },
    mask(text) {
      let masked = '';
      let copied = 0;
      for (const { start, end } of offendersIn(text)) {
        const emphasis = text.slice(start, end).replace(/[^*~`]/g, '');
        masked += text.slice(copied, start) + MASK.slice(0, end - start - emphasis.length);
        masked += emphasis;
        copied = end;
      }
      return masked + text.slice(copied);
    },
  };
}
