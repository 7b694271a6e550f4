import { memo } from '../memo.ts';
import type { Form } from '../word.ts';
import { SOUNDS } from './features.ts';
import { characterOf, encode } from './likeness.ts';
import type { Phonology } from './phonology.ts';
import { type Dialect, parseRules } from './rule-parser.ts';
import type { Respell } from './rule-reader.ts';
import { graphemesOf, type Lexeme, type Rule, RuleError, type Sequence } from './rule-syntax.ts';
import { applyToGraphemes } from './rules.ts';
import { sameForm } from './shape.ts';
import { readLoosely } from './spelling.ts';

const MAX_LAW_LENGTH = 600;
const MAX_RULES = 3;

/** One to three rules over the sounds of a language, applied in order. */
export type Law = readonly Rule[];

/** In a law, letters may run together, and may be spelling or IPA. */
const respell: Respell = (text, fail) => {
  if (SOUNDS.includes(text)) return [text];
  if (text === '0') return [];
  if (/[A-Z]/.test(text)) fail('the only categories are V for vowels and C for consonants');
  return readLoosely(text) ?? fail('this is no sound; use the letters of the language or the IPA');
};

/** Models write lists in several ways, and all of them mean a category. */
function normalise(text: string): string {
  return text
    .replace(/`/g, '')
    .replace(/\{([^{}]*,[^{}]*)\}/g, '[$1]')
    .replace(/,/g, ' ')
    .replace(/\[(\p{Ll}{2,})\]/gu, (all, run: string) => {
      const sounds = readLoosely(run);
      return sounds ? `[${sounds.join(' ')}]` : all;
    });
}

/** Throws a `RuleError` that a model can act on. */
export function readLaw({ vowels, consonants }: Phonology, text: string): Law {
  if (text.length > MAX_LAW_LENGTH) {
    throw new RuleError(1, MAX_LAW_LENGTH, `a law may be only ${MAX_LAW_LENGTH} characters long`);
  }
  const dialect: Dialect = { categories: { V: vowels, C: consonants }, respell };
  const { rules } = parseRules(normalise(text), dialect);
  if (rules.length === 0) throw new RuleError(1, 1, 'expected a rule such as "k / ch / _ i"');
  const surplus = rules[MAX_RULES];
  if (surplus) throw new RuleError(surplus.line, 1, `a law may have only ${MAX_RULES} rules`);
  for (const { line, target, replacement } of rules) {
    if (graphemesOf([...target, ...replacement]).includes('#')) {
      throw new RuleError(line, 1, '"#" belongs in the environment, after the second "/"');
    }
  }
  return rules;
}

function patternOf(sequence: Sequence): string {
  const of = (lexeme: Lexeme): string => {
    if (lexeme.kind === 'optional') return `(?:${patternOf(lexeme.body)})?`;
    if (lexeme.kind === 'category')
      return `(?:${[...new Set(lexeme.members.map(patternOf))].join('|')})`;
    return lexeme.text === '#' ? '(?:^|$)' : characterOf(lexeme.text);
  };
  return sequence.map(of).join('');
}

/** Matches every word that the law could change. Most are ruled out by it, far more quickly. */
const sieveOf = memo((law: Law): RegExp => {
  const patterns = law.flatMap(({ target, environments }) =>
    environments.length === 0
      ? [target]
      : environments.map(({ before, after }) => [...before, ...target, ...after]),
  );
  return new RegExp(patterns.map(patternOf).join('|'));
});

/** The form after the law; the very same array if it sounds as before. */
export function shiftOf(law: Law): (form: Form) => Form {
  const sieve = sieveOf(law);
  return (form) => {
    if (!sieve.test(encode(form))) return form;
    const shifted = applyToGraphemes({ rules: law }, form);
    return sameForm(shifted, form) ? form : shifted;
  };
}
