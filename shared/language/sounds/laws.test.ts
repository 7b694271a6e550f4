import { describe, expect, test } from 'vitest';
import { createRandom } from '../../random.ts';
import { contextFor, drift, FIRST, spellingOf, withLaw, wordOf } from '../language.fixture.ts';
import { forecaster } from './forecast.ts';
import { SOUNDS } from './features.ts';
import { ruleOf } from './idea.ts';
import { readLaw, shiftOf } from './law.ts';
import { nameLaw } from './law-names.ts';
import { encode, encodeAll } from './likeness.ts';
import { naturalLaws } from './natural-laws.ts';
import { inferPhonology, obeys } from './phonology.ts';
import { undoes } from './recent-shifts.ts';
import { writeRulesFile } from './rules-file.ts';
import { applyRules, parseRules } from './rules.ts';
import { formOf } from './sounds.fixture.ts';
import { strainGauge } from './strain.ts';
import { drawTaste } from './taste.ts';

describe('a sound law', () => {
  test('reaches every word that has its sounds, and leaves the others untouched', () => {
    const { language, record } = withLaw('k / ch / _ i');
    expect(record).toMatchObject({ summary: 'k becomes ch before i', rule: 'k / tʃ / _ i' });
    expect(record.effects.map(({ after }) => after).join(' ')).toBe(
      'jachi chili chiwen luchin pochi tochi',
    );
    expect(wordOf(language, 'kala')).toBe(wordOf(FIRST, 'kala'));
    expect(
      wordOf(language, 'kili').lineage.map(({ spelling, cause }) => [spelling, cause]),
    ).toEqual([
      ['kili', 'a word of Toki Pona'],
      ['chili', 'k becomes ch before i'],
    ]);
  });

  test('changes what new words may hold', () => {
    const { phonology } = withLaw('k / ch / _ i').language;
    expect(['chika', 'kika'].map((word) => obeys(phonology, formOf(word)))).toEqual([true, false]);
  });

  test.each(['k > tʃ / _i', '`k => ch / _ {i, y}`', 'ki → chi', 'k/ch/_[iy]'])(
    'may be written %s',
    (rule) => expect(spellingOf(withLaw(rule).language, 'kili')).toBe('chili'),
  );

  test('lengthens the less needed of two words that it makes alike', () => {
    const { language, record } = withLaw('k / p / u _ a');
    expect(record.applied).toBe(true);
    expect(spellingOf(language, 'lupa')).toBe('lupa');
    expect(spellingOf(language, 'luka')).toBe('lupijo');
    expect(wordOf(language, 'luka').lineage.at(-1)?.cause).toMatch(/to stay apart from “hole”/);
  });

  test.each([
    ['a / e', /may change only 42/],
    ['z / s', /No word has those sounds/],
    ['i / / # C _ #', /would have no vowel/],
    ['[p t k s m n] / l / # _ a', /would sound the same/],
    ['k becomes ch', /cannot be read. Line 1, column 13/],
    ['k / ж', /column 5: this is no sound/],
    ['k / g / N _', /only categories are V/],
    ['n # / m', /belongs in the environment/],
    ['a / e\n'.repeat(4), /only 3 rules/],
  ])('%j is refused, and changes nothing', (rule, reason) => {
    const { language, record } = withLaw(rule);
    expect(record.reason).toMatch(reason);
    expect(language).toBe(FIRST);
  });

  test('is refused if it makes a banned word', () => {
    const context = { ...contextFor(FIRST), isBanned: (text: string) => text.includes('chili') };
    const { record } = withLaw('k / ch / _ i', FIRST, context);
    expect(record.applied).toBe(false);
    expect(JSON.stringify(record)).not.toContain('chili');
  });

  test('counts towards the limit of its generation with the laws before it', () => {
    const once = withLaw('l / r / V _').language;
    expect(withLaw('s / sh', once).record.applied).toBe(true);
    expect(withLaw('s / sh', once, contextFor(FIRST)).record.reason).toMatch(
      /would then have changed/,
    );
  });
});

test.each([
  ['[p t k] / [b d g] / V _ V', 'p, t and k become b, d and g between vowels'],
  ['p / f / # _ V', 'p becomes f at the start of a word'],
  ['n / / V _ #', 'n is lost at the end of a word'],
  ['/ h / # _ a', 'h is added at the start of a word before a'],
  ['a / e / _ C (C) i', 'a becomes e before a syllable with i'],
  ['e / i e / # (C) (C) _ C V', 'e becomes ie in an open first syllable'],
  ['l / l l / # (C) (C) a _ V', 'l becomes ll after a stressed a'],
  ['i / / V n _ #', 'i is lost at the end of a longer word after n'],
  ['w / v', 'w becomes v everywhere'],
  ['s / h // _ i', 's becomes h, except before i'],
  ['p / f\nf / h / # _', 'p becomes f everywhere, and then f becomes h at the start of a word'],
])('%j is named “%s”', (rule, name) => {
  expect(nameLaw(readLaw(FIRST.phonology, rule), FIRST.phonology)).toBe(name);
});

describe('the laws that are suggested', () => {
  const steps = drift(FIRST, ['phonetics'], 40, 'laws');

  test('all have plain names, whatever the sounds', () => {
    const phonology = inferPhonology(SOUNDS.map((sound) => [sound, 'a']));
    const taste = { ...drawTaste(0, createRandom('taste')), sounds: SOUNDS };
    const ideas = [...naturalLaws(phonology, taste, createRandom('ideas'))];
    const names = ideas.map((idea) => nameLaw(readLaw(phonology, ruleOf(idea)), phonology));
    expect(names.length).toBeGreaterThan(500);
    expect(names.filter((name) => /perhaps|edge|followed by|[A-Z_#]/.test(name))).toEqual([]);
  });

  test('are forecast to reach the words that they do reach', () => {
    const { words, phonology } = steps.at(-1)?.language ?? FIRST;
    const foresee = forecaster(phonology, encodeAll(words));
    const random = createRandom('forecast');
    for (const idea of [...naturalLaws(phonology, drawTaste(0, random), random)].slice(0, 150)) {
      const shift = shiftOf(readLaw(phonology, ruleOf(idea)));
      const reached = words.filter(({ form }) => shift(form) !== form);
      expect(foresee(idea).gone, ruleOf(idea)).toEqual(reached.map(({ form }) => encode(form)));
    }
  });

  test('are varied, and none is made twice', () => {
    expect(steps).toHaveLength(40);
    expect(new Set(steps.map(({ record }) => record.rule)).size).toBe(40);
    expect(new Set(steps.map(({ name }) => name)).size).toBeGreaterThan(18);
  });

  test('do not undo a law until it is long past', () => {
    const { language } = withLaw('p / f / V _ V');
    expect(undoes(language, [['f', 'p']])).toBe(true);
    expect(undoes(language, [['f', 'h']])).toBe(false);
    expect(undoes({ ...language, generation: 60 }, [['f', 'p']])).toBe(false);
  });

  test('are judged worse for bringing in what the taste has no place for', () => {
    const gauge = strainGauge(drawTaste(0, createRandom('taste')), encodeAll(FIRST.words));
    const rise = (word: string): number => gauge([encode(formOf('kala'))], [encode(formOf(word))]);
    expect(rise('kala')).toBeCloseTo(0);
    expect(rise('qakla')).toBeGreaterThan(rise('kalo') + 10);
  });

  test('can be written to a file that takes each word from its first spelling to its last', () => {
    const laws = steps.map(({ record: { summary, rule = '' }, language: { generation } }) => ({
      generation,
      summary,
      rule,
    }));
    const rules = parseRules(writeRulesFile(laws));
    const repaired = steps.flatMap(({ language }) =>
      language.words.filter(({ lineage }) => lineage.at(-1)?.cause.includes('stay apart')),
    );
    const regular = FIRST.words.filter(({ id }) => !repaired.some((word) => word.id === id));
    expect(regular.length).toBeGreaterThan(80);
    expect(regular.map(({ id }) => applyRules(rules, id))).toEqual(
      regular.map(({ id }) => spellingOf(steps.at(-1)?.language ?? FIRST, id)),
    );
  });
});
