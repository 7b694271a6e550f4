import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { after } from '../grammar/history.fixture.ts';
import { inflectWord } from './inflect-word.ts';

function fynotek(request: string): string {
  const [word = '', ...features] = request.split(' ');
  return inflectWord('fynotek', word, features);
}

describe('Fynotek', () => {
  test.each([
    ['ablaut changes the last vowel', 'fynotek PAST P2', 'fynotika'],
    ['ablaut changes only the end of a diphthong', 'sai ACCUSATIVE', 'sao'],
    ['the vowel that is already there gains its partner', 'lot FUTURE', 'lout'],
    ['the partner replaces the whole diphthong', 'mai GENITIVE', 'miy'],
    ['reduplication doubles one vowel', 'wel HYP_GNOMIC', 'weel'],
    ['reduplication doubles the second of two', 'tau HYP_GNOMIC', 'tuu'],
    ['reduplication shortens a double vowel', 'naar HYP_GNOMIC', 'nar'],
    ['n parts three vowels', 'ño FUTURE P3', 'ñouno'],
    ['a proper noun takes the vowel as a suffix', 'Mario ACCUSATIVE', 'Mariono'],
    ['a proper noun that ends in a consonant needs no n', 'Tom DATIVE', 'Toma'],
    ['folo is its own accusative', 'folo ACCUSATIVE', 'folo'],
    ['folo is regular in the other cases', 'folo GENITIVE', 'foli'],
    ['a name that sounds like folo is no exception', 'Folo ACCUSATIVE', 'Foloo'],
    ['features may come in any order and case', 'fynotek p3 hyp-past', 'fynoteako'],
    ['a dash stands for no person', 'fynotek DATIVE -', 'fynotak'],
  ])('%s', (_, request, form) => {
    expect(fynotek(request)).toBe(form);
  });

  test('any root inflects as the rules, written out separately, say', () => {
    const GRADES = { PAST: 'i', FUTURE: 'o', GNOMIC: 'y', HYP_PAST: 'e', HYP_FUTURE: 'u' };
    const PARTNERS: Record<string, string> = { e: 'a', i: 'y', y: 'i', o: 'u', u: 'o' };
    const roots = fc.stringMatching(/^([ptkmnñrfs][aeiouy]){0,2}[hjwl][aeiouy]{1,2}[kmrs]?$/);
    const grades = fc.constantFrom(...Object.entries(GRADES));
    const persons = fc.constantFrom(['P1', ''], ['P2', 'a'], ['P3', 'o']);
    const property = fc.property(roots, grades, persons, (root, [tense, vowel], [person, end]) => {
      const stem = root.replace(/([aeiouy]?)([aeiouy])(?=[^aeiouy]*$)/, (_, first, last) =>
        last === vowel ? vowel + PARTNERS[vowel] : first + vowel,
      );
      const link = end !== '' && /[aeiouy]{2}$/.test(stem) ? 'n' : '';
      expect(fynotek(`${root} ${tense} ${person}`)).toBe(stem + link + end);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  test.each([
    ['folo NOMINATIVE', '"folo" has no nominative form.'],
    ['fynotek PLUPERFECT', 'There is no feature "PLUPERFECT". The features are NOMINATIVE,'],
    ['fynotek PAST DATIVE', 'PAST and DATIVE cannot go together: a word takes one case or tense.'],
    ['zebra PAST', 'Fynotek does not allow the letter "z", as in "zebra".'],
    ['apta PAST', 'two stops in a row'],
    ['aeia PAST', 'three vowels in a row'],
    [' PAST', 'Give a word to inflect.'],
    [`${'la'.repeat(51)} PAST`, 'at most 100 letters'],
  ])('%s is refused with the cause', (request, message) => {
    expect(() => fynotek(request)).toThrow(message);
  });
});

describe('an evolved language', () => {
  const language = after('affix plural after', 'affix negative after', 'w / v / # _');

  test('affixes and particles both come with the word', () => {
    expect(inflectWord(language, 'tomo', ['PLURAL', 'DATIVE'])).toBe('tawa tomomu');
    expect(inflectWord(language, 'moku', ['neg', 'PST'])).toBe('tenpo pini la mokula');
    expect(inflectWord(language, 'moku', ['desiderative', 'negative'])).toBe('vilela moku');
  });

  test('what nothing marks leaves the word as it is', () => {
    expect(inflectWord(language, 'moku', ['PRESENT', 'P2'])).toBe('moku');
  });

  test.each(['vaso', 'waso', 'bird', 'VASO'])('%s names the same word', (word) => {
    expect(inflectWord(language, word, ['PL'])).toBe('vasomu');
  });

  test.each([
    ['vasomu', ['DAT'], '"vasomu" is already inflected. Its root is "vaso".'],
    ['xyzzy', [], 'The language has no word "xyzzy".'],
    ['vaso', ['PLURAL', 'PAST'], 'PLURAL marks a noun and PAST a verb'],
    ['vaso', ['PAST', 'FUTURE'], 'a word takes one tense'],
  ])('%s %j is refused with the cause', (word, features, message) => {
    expect(() => inflectWord(language, word, features)).toThrow(message);
  });
});
