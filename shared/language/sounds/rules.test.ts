import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printRule, RuleError } from './rule-syntax.ts';
import { applyRules, parseRules } from './rules.ts';

const BLOCK = 'categories\nC = p t k s sh m n r\nV = a e i o u\nend\n';
const after = (rules: string, words: string): string =>
  words
    .split(' ')
    .map((word) => applyRules(parseRules(rules), word))
    .join(' ');

describe('the applier', () => {
  test.each([
    ['changes every occurrence', 'p / f', 'papa toki', 'fafa toki'],
    ['takes any arrow as the first separator', 'p > b\nt → d\nk -> g\ns => z', 'ptks', 'bdgz'],
    ['needs no spaces around separators', 'k/ch/_i', 'kika', 'chika'],
    ['sees both edges of a word', 'a / e / # _\no / u / _ #', 'aoao', 'eoau'],
    ['accepts any of several environments', 'a / e / # _ / _ #', 'ataka', 'etake'],
    ['spares an exception', 't / d / V _ V // a _ a', 'atatiti', 'atadidi'],
    ['spares each of several exceptions', 'a / e // # _ / _ #', 'ataka', 'ateka'],
    ['maps categories by position', '[p t k] / [b d g] / V _', 'papatak', 'pabadag'],
    ['pairs several categories in order', '[p t] [a i] / [b d] [e u]', 'pita', 'bude'],
    ['merges a category into one sound', '[e i] / a', 'peki', 'paka'],
    ['maps a sound to a sequence or to nothing', '[e o u] / [{i e} {u o} {}]', 'teroku', 'tieruok'],
    ['lets an edge stand in a category', 'n / / _ [t #]', 'nantan', 'nata'],
    ['takes an optional part or leaves it', 'a / e / _ (C) i', 'ai aki akti', 'ei eki akti'],
    ['carries an optional part into the replacement', 'k (w) / g (v)', 'kwaka', 'gvaga'],
    ['inserts', '/ e / # _ s C', 'stan san', 'estan san'],
    ['inserts once in every gap', '/ .', 'ab', '.a.b.'],
    ['deletes', 'V / / V C _ #', 'toki li', 'tok li'],
    ['deletes only the first of a cluster', 'C / / # _', 'strap', 'trap'],
    ['lets neighbouring matches share a context', 't / d / a _ a', 'atata', 'adada'],
    ['looks back past its last match', 't / d / V [t d] V _', 'atatata', 'atadada'],
    ['misses no earlier place for a later one', 'a / e / _ t / p [a e] t _', 'pata', 'pete'],
    ['feeds its own next context, as harmony does', 'e / i / i C _', 'mikete', 'mikiti'],
    ['never rewrites what it has made', 'a / a a', 'aba', 'aabaa'],
    ['applies rules in order', 'p / f\nf / h', 'pafa', 'haha'],
    ['keeps a declared multigraph whole', 's / z\nh / x', 'sasha', 'zasha'],
    ['keeps a multigraph that a rule made whole', 'k / ch\nh / x', 'kaha', 'chaxa'],
    ['finds a multigraph that was never declared', 'th / f', 'thata', 'fata'],
    ['reads categories that are written together', 'a / e / _Ci', 'ati', 'eti'],
    ['adds to and takes from categories', '[C -t -k] / x\n[V +a] / o', 'patak', 'xotok'],
    ['ignores comments and blank lines', '; a / b\n\r\na / e ; t / d', 'ta', 'te'],
    ['treats composed and decomposed letters alike', 'e\u0301 / i', 'té te', 'ti te'],
  ])('%s', (_, rules, words, expected) => {
    expect(after(BLOCK + rules, words)).toBe(expected);
  });

  test('a later block redefines a category for the rules after it only', () => {
    expect(after(`${BLOCK}V / x / _ #\ncategories\nV = o\nend\nV / y`, 'poti')).toBe('pytx');
  });

  test('a word that would grow without bound is an error', () => {
    expect(() => after('a / a a\n'.repeat(20), 'a')).toThrow(/Line 8.*over 250 letters/);
  });
});

describe('the parser refuses, with line and column,', () => {
  test.each([
    ['p / f\nt d', 'Line 2, column 4: expected "/"'],
    ['a / e / i', 'Line 1, column 10: expected "_"'],
    ['a / e / _ _', 'Line 1, column 11:'],
    ['[a e / i', 'Line 1, column 6: expected "]"'],
    ['a / e / _ (t', 'Line 1, column 13: expected ")"'],
    ['a / e / _ t*', 'Line 1, column 12: repetition'],
    ['a / e / _ ^i', 'Line 1, column 11: a wildcard'],
    ['s k / \\', 'Line 1, column 7: metathesis'],
    ['t / / _ >', 'Line 1, column 9: gemination'],
    ['@1 [a e] / i', 'Line 1, column 1: a back-reference'],
    ['-rtl a / e', 'Line 1, column 1: flags'],
    ['filter a a', 'Line 1, column 1: "filter" statements'],
    ['a / [e i]', 'Line 1, column 5: each category'],
    ['[p t k] / [b d]', 'Line 1, column 11: a category of 3'],
    ['[p, t] / b', 'Line 1, column 2: separate sounds with spaces'],
    ['{p t} / b', 'Line 1, column 1: braces belong'],
    ['t / d / V _ V', 'Line 1, column 9: "V" is not defined'],
    ['V = a e', 'Line 1, column 1: a category is defined between'],
    ['\ncategories\nV = a', 'Line 2, column 1: this block'],
    ['end', 'Line 1, column 1: this "end"'],
    ['/ / _ #', 'Line 1, column 1: this rule changes nothing'],
  ])('%j', (rules, message) => {
    expect(() => parseRules(rules)).toThrow(message);
  });

  const doubling = Array.from({ length: 40 }, () => 'A = A A').join('\n');
  test.each([
    ['deep nesting', `a / e / _ ${'('.repeat(900)}`, /nest only/],
    ['a long line', 'a '.repeat(5000), /a line may be only/],
    ['a category that keeps doubling', `categories\nA = a\n${doubling}\nend`, /may hold only/],
    ['a rule with too many readings', `a / e / _ ${'(a) '.repeat(20)}b`, /too many optional/],
  ])('%s', (_, rules, message) => {
    expect(() => parseRules(rules)).toThrow(message);
  });
});

describe('properties', () => {
  const settings = { seed: 3, numRuns: 400 };
  const letter = fc.constantFrom('a', 'i', 't', 'k');
  const word = fc.string({ unit: letter, maxLength: 8 });
  const lexeme = fc.oneof(letter, fc.constantFrom('[a i]', '[t k #]', '(t)', '[{a t} k]', '#'));
  const part = fc.array(lexeme, { maxLength: 2 }).map((lexemes) => lexemes.join(' '));

  test('any text is parsed and applied, or refused with a place', () => {
    const token = fc.constantFrom(
      ...Array.from('a/_#[](){}>*;\n é'),
      '//',
      'categories',
      'end',
      '=',
    );
    const text = fc.array(token, { maxLength: 14 }).map((tokens) => tokens.join(' '));
    fc.assert(
      fc.property(text, word, (rules, input) => {
        try {
          expect(applyRules(parseRules(rules), input)).toBeTypeOf('string');
        } catch (error) {
          expect(error).toBeInstanceOf(RuleError);
        }
      }),
      settings,
    );
  });

  test('a change that cannot feed itself agrees with a regular expression', () => {
    const plain = fc.array(fc.constantFrom('a', 'i', 'k', '(k)', '[a i]'), { maxLength: 3 });
    const pattern = (side: string[]): string =>
      side.join('').replace(' ', '').replaceAll(')', ')?');
    fc.assert(
      fc.property(plain, plain, word, (before, later, input) => {
        const expected = new RegExp(`(?<=${pattern(before)})t(?=${pattern(later)})`, 'g');
        expect(after(`t / d / ${before.join(' ')} _ ${later.join(' ')}`, input)).toBe(
          input.replace(expected, 'd'),
        );
      }),
      settings,
    );
  });

  test('a printed rule does what the rule did', () => {
    fc.assert(
      fc.property(part, letter, part, part, part, word, (target, made, left, right, but, input) => {
        const text = `${target} / ${made} / ${left} _ ${right} // _ ${but} k`;
        const printed = parseRules(text).rules.map(printRule).join('\n');
        expect(after(printed, input)).toBe(after(text, input));
      }),
      settings,
    );
  });
});
