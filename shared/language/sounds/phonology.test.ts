import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tokiPona } from '../start.ts';
import { awkwardness } from './clusters.ts';
import { isVowel } from './features.ts';
import { inferPhonology, obeys, repair, violation } from './phonology.ts';
import { anyForm, formOf } from './sounds.fixture.ts';
import { ipa, LETTERS, readLoosely, readSpelling, spell } from './spelling.ts';

const settings = { seed: 5, numRuns: 500 };
const { phonology } = tokiPona();
const anyWord = anyForm.filter((form) => form.some(isVowel));

describe('spelling', () => {
  test('every form is read back from its spelling, in the letters that are declared', () => {
    fc.assert(
      fc.property(anyForm, (form) => {
        expect(readSpelling(spell(form))).toEqual(form);
        expect(readLoosely(spell(form))).toEqual(form);
        expect(
          Array.from(spell(form) + ipa(form)).filter((each) => !LETTERS.includes(each)),
        ).toEqual([]);
      }),
      settings,
    );
  });

  test('two sounds that look like a digraph are kept apart', () => {
    expect([spell(['ʃ', 'a']), spell(['s', 'h', 'a'])]).toEqual(['sha', 's·ha']);
  });

  test('the IPA shows stress, syllables and length', () => {
    expect(['chiili', 'shanta', 'jan'].map(formOf).map(ipa)).toEqual([
      'ˈtʃiː.li',
      'ˈʃan.ta',
      'jan',
    ]);
  });

  test.each([
    ['ˈtʃiːli', 'chiili'],
    ['Café', 'cafe'],
    ['šōla', 'shoola'],
    ['вода', undefined],
  ])('%s is read loosely as %s', (text, spelling) => {
    const form = readLoosely(text);
    expect(form ? spell(form) : undefined).toBe(spelling);
  });
});

describe('phonotactics', () => {
  test.each([
    ['sitelen', null],
    ['tiko', 'no word may hold ti'],
    ['wuna', 'no word may hold wu'],
    ['anma', 'no word may hold nm'],
    ['kai', 'no word may hold ai'],
    ['pla', 'no word may begin with pl'],
    ['tok', 'no word may end in k'],
    ['n', 'a word needs a vowel'],
  ])('Toki Pona says of %s: %s', (spelling, fault) => {
    expect(violation(phonology, formOf(spelling))).toBe(fault);
  });

  test('a foreign word is adapted as Toki Pona would', () => {
    const adapted = ['tim', 'bruno'].map((word) => spell(repair(phonology, formOf(word))));
    expect(adapted).toEqual(['sime', 'peluno']);
  });

  test('any words obey the phonotactics inferred from them, and anything can be repaired to', () => {
    fc.assert(
      fc.property(fc.array(anyWord, { minLength: 1, maxLength: 6 }), anyForm, (words, other) => {
        const inferred = inferPhonology(words);
        expect(words.every((word) => obeys(inferred, word))).toBe(true);
        for (const each of [inferred, phonology]) {
          expect(violation(each, repair(each, other))).toBeNull();
        }
      }),
      settings,
    );
  });

  test.each([
    ['stanti', null],
    ['lpa', 'begin with lp'],
    ['patl', 'end in tl'],
    ['aktpa', 'hold ktp'],
    ['kaia', 'hold aia'],
  ])('whatever the phonotactics, %s would %s', (spelling, fault) => {
    expect(awkwardness(formOf(spelling))).toBe(fault);
  });
});
