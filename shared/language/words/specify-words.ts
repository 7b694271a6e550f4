import type { Language } from '../language.ts';
import { cite, counted, listOf } from '../prose.ts';
import { spell } from '../sounds/spelling.ts';
import { type Word, WORD_CLASSES } from '../word.ts';
import { isInherited, timesSpoken } from './lexicon.ts';

const SHOWN = 8;

const CLASS_NAMES = {
  entity: 'things',
  action: 'actions',
  quality: 'qualities',
  relation: 'relations',
  abstract: 'ideas',
};

export function specifyWords(language: Language): string {
  const { words, origin } = language;
  const made = words.filter((word) => !isInherited(word));
  const withParts = (test: (count: number) => boolean): number =>
    made.filter(({ parts }) => test(parts.length)).length;
  const classes = WORD_CLASSES.map(
    (name) => `${words.filter((word) => word.class === name).length} for ${CLASS_NAMES[name]}`,
  );
  const spoken = words
    .map((word) => ({ word, times: timesSpoken(language, word) }))
    .filter(({ times }) => times > 0)
    .sort((a, b) => b.times - a.times)
    .map(({ word }) => word);
  const entry = ({ form, definition }: Word): string => `- \`${spell(form)}\`, ${definition}`;
  const sections = [
    '## Words',
    `The language has ${counted(words.length, 'word')}: ${listOf(classes)}.`,
    [
      `- From ${origin.name}: ${words.length - made.length}`,
      `- New roots: ${withParts((count) => count === 0)}`,
      `- Derived from one word: ${withParts((count) => count === 1)}`,
      `- Compounds: ${withParts((count) => count > 1)}`,
    ].join('\n'),
    '## Making words',
    'A phrase becomes one word when its parts run together, and long parts are clipped. A derived word ends in the beginning of a broad word for its class. No two words sound the same.',
    ...(made.length > 0
      ? ['## The newest', made.slice(-SHOWN).reverse().map(entry).join('\n')]
      : []),
    ...(spoken.length > 0
      ? ['## The most spoken', `${listOf(spoken.slice(0, SHOWN).map(cite))}.`]
      : []),
  ];
  return sections.join('\n\n');
}
