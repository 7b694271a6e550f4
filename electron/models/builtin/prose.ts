const NUMBERS = 'no one two three four five six seven eight nine ten eleven twelve'.split(' ');
const SHORT_WORDS = /^(a|an|as|at|be|by|do|if|in|is|it|my|no|of|on|or|so|to|up|we)[ ,:]/;

export const numeral = (count: number): string => NUMBERS[count] ?? count.toLocaleString('en-GB');

/** Small numbers are spelt out, unless they are measurements or the number of a generation. */
export function inWords(text: string): string {
  return text.replace(/(?<!generation |[\d,.])\b[1-9]\d?\b(?![%,.]\d|%)/g, (digits) =>
    numeral(Number(digits)),
  );
}

/** Whether a text has made this point, in whatever case and with whatever numerals. */
export function makesPoint(text: string, clause: string): boolean {
  const plain = (each: string): string => inWords(each).toLowerCase().replaceAll('`', '');
  return plain(text).includes(plain(clause));
}

/** "one word", "nine words", "40 words". */
export function counted(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A word or a sentence of the language, as the wall expects it. */
export function cited(text: string): string {
  return `\`${text.replace(/`|[.?!]+$/g, '').replace(/[.?!]/g, ',')}\``;
}

/** English set inside a sentence, so without a stop of its own. */
export function quoted(text: string): string {
  return `“${text.replace(/[.!]+$/, '')}”`;
}

/** A statement as part of a longer sentence. */
export function asClause(statement: string): string {
  return statement
    .replace(/\.$/, '')
    .replace(/^(?!Toki |I\b)[A-Z](?=[a-z ])/, (first) => first.toLowerCase());
}

/** The name of a sound, such as k or ch, keeps its small letter. */
export function capitalised(sentence: string): string {
  if (/^“[a-z]/.test(sentence)) return `“${sentence.charAt(1).toUpperCase()}${sentence.slice(2)}`;
  const isWord = /^[a-z]{3}/.test(sentence) || SHORT_WORDS.test(sentence);
  return isWord ? sentence.charAt(0).toUpperCase() + sentence.slice(1) : sentence;
}

export function sentencesOf(text: string): string[] {
  return text.split(/(?<=[.!?])\s+/).filter(Boolean);
}

export const wordCount = (text: string): number => text.split(' ').length;

/** Each stretch of the language in a text, with its backticks. */
export const citationsIn = (text: string): string[] => text.match(/`[^`]+`/g) ?? [];

/** Whether a text says something in the language, with its English after it. */
export const speaksLanguage = (text: string): boolean => text.includes('` (“');
