import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import words from '../../assets/languages/toki-pona-words.json' with { type: 'json' };
import { createFilter } from './filter.ts';

const { isBanned, mask } = createFilter({ banned: [], allowed: [] });

describe('the standard list', () => {
  test('lets all of Toki Pona through, with its meanings', () => {
    expect(words).toHaveLength(120);
    expect(words.filter(({ word, definition }) => isBanned(`${word} ${definition}`))).toEqual([]);
  });

  test('lets ordinary and learned words through', () => {
    const innocent = `assimilation dissimilation assonance assibilation reanalysis analytic analogy nasal
      passive cumulative circumflex homophone titular sextet class classifier assess canal banal
      cockpit cumin therapist Sussex Scunthorpe Dickens shiitake annals trafficked Assyrian
      sex mishit chinking retardation finish-it **ass**imilation who're /fu/ wanala janala lg_entity_jan 455 1717`;
    expect(innocent.split(/\s+/).filter(isBanned)).toEqual([]);
  });

  test('lets every compound of two Toki Pona words through, but for one', () => {
    const compounds = words.flatMap((head) => words.map(({ word }) => head.word + word));
    expect(compounds.filter(isBanned)).toEqual(['semeen']);
  });

  test('keeps a near miss out of the language, but not out of a sentence', () => {
    expect(['niger', 'homo', 'kok'].map(isBanned)).toEqual([true, true, true]);
    expect(isBanned('Homo sapiens speaks Niger-Congo languages.')).toBe(false);
  });

  test('leaves the numbers of a drawing alone', () => {
    expect(isBanned('<path d="M455 717 a55 55 0 1 1 5 3 l455-7175"/>')).toBe(false);
  });

  test.each([
    ...['fuck', 'FUCKING', 'fuuuuck', 'bullshit', 'arsehole', 'jackass', 'sh1t', 'b!tch', 'a$$'],
    ...['kike', 'paki', 'nazi', 'kunt', 'ʃit', 'šit', 'fück', 'ｆｕｃｋ', 'fu\u0301ck', 'fuсk'],
    ...['f**u**ck', 'sh`i`t', 'fu<b>c</b>k', 'fu\u200bck', '&#102;uck', '[fu](x)ck', 'f_u_c_k'],
    ...['ku-nt', 'well-f*u*cked', 'lg_entity_fag', 'ˈna.zi', 'tit’s'],
  ])('catches %j, alone and in a sentence', (word) => {
    expect(isBanned(word)).toBe(true);
    expect(mask(`Now ${word}, I say.`)).toMatch(/^Now .{0,4}•••.{0,4}, I say\.$/);
  });

  test('keeps the Markdown around a word balanced', () => {
    expect(mask('a **sh**it and a `turd`!')).toBe('a **•••** and a `•••`!');
  });

  test('masks without growing a text, and leaves nothing banned behind', () => {
    const piece = fc.constantFrom(
      'sh',
      'it',
      'ass',
      'kili',
      ' ',
      '*',
      '-',
      '\u0301',
      '&#',
      '1;',
      '😀',
    );
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 20 }), (text) => {
        const masked = mask(text);
        expect(masked.length).toBeLessThanOrEqual(text.length);
        expect(masked === text).toBe(!isBanned(text));
        expect(isBanned(masked)).toBe(false);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('the artist’s lists', () => {
  const filter = createFilter({
    banned: ['Mörk', 'acme corp', 'zog*', '*blat', '馬鹿', '🖕', '', '(', '*', 'c++'],
    allowed: ['Dick'],
  });

  test.each([
    'mork',
    'MÖRKS',
    'm*o*rk',
    'the Acme\n**Corp**',
    'zogging',
    'kablat',
    'この馬鹿が',
    'so🖕',
  ])('ban %j', (text) => {
    expect(filter.isBanned(text)).toBe(true);
  });

  test.each(['morkel', 'acme', 'corp acme', 'azog', 'blatant', 'Moby-Dick', 'any (text)'])(
    'do not ban %j',
    (text) => {
      expect(filter.isBanned(text)).toBe(false);
    },
  );

  test('allow one word and not its kin', () => {
    expect(filter.mask('Dick the dickhead')).toBe('Dick the •••');
  });
});
