import { spell } from '../language/sounds/spelling.ts';
import type { Word } from '../language/word.ts';

export const named = (word: Word): string => `\`${spell(word.form)}\``;

export const percent = (share: number): string => `${Math.round(share * 100)}%`;
