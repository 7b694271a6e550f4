import { spell } from '../language/sounds/spelling.ts';
import type { Word } from '../language/word.ts';

const NUMBERS = 'no one two three four five six seven eight nine ten eleven twelve'.split(' ');

export const named = (word: Word): string => `\`${spell(word.form)}\``;

export const inWords = (count: number): string => NUMBERS[count] ?? String(count);

export const counted = (count: number, noun: string): string =>
  `${inWords(count)} ${noun}${count === 1 ? '' : 's'}`;

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

const LIST = new Intl.ListFormat('en-GB');
export const listed = (items: readonly string[]): string => LIST.format(items);
