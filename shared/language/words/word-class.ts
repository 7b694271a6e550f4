import type { WordClass } from '../word.ts';
import { conceptOf } from './concepts.ts';
import { headwordsOf } from './glosses.ts';

const BY_LABEL: readonly (readonly [RegExp, WordClass])[] = [
  [/^\(?(v[.)]|verb\b)|^to (?!the\b|an?\b)\w/, 'action'],
  [/^\(?(adj|adv)(\b|ective|erb)/, 'quality'],
  [/^\(?(prep|conj|particle)(\b|osition|unction)/, 'relation'],
];

const BY_ENDING: readonly (readonly [RegExp, WordClass])[] = [
  [/^(above|after|among|before|behind|below|between|into|over|through|under|without)$/, 'relation'],
  [/..(ness|tion|sion|ship|hood|dom|ity|ism|ance|ence|ment)$/, 'abstract'],
  [/...(ful|less|ous|ive|ible|ish|ical|ed)$/, 'quality'],
  [/...(ise|ize|ify)$/, 'action'],
];

/** By a label or a leading "to", then by the meanings we know, then by the English ending. */
export function inferClass(definition: string): WordClass {
  const [gloss = ''] = headwordsOf(definition);
  return (
    BY_LABEL.find(([label]) => label.test(definition.toLowerCase()))?.[1] ??
    conceptOf(gloss)?.class ??
    BY_ENDING.find(([ending]) => ending.test(gloss))?.[1] ??
    'entity'
  );
}
