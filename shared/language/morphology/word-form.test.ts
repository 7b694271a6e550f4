import fc from 'fast-check';
import { expect, test } from 'vitest';
import fynotek from '../../../assets/languages/fynotek.json' with { type: 'json' };
import { analyse, keyOf } from './analyse.ts';
import { breach, describedInflector, descriptionSchema } from './description.ts';
import type { Inflection, Process } from './morphology.ts';
import { plainAffix } from './processes.ts';
import { agree, inflect, type Root, sameWordForm } from './word-form.ts';

const description = descriptionSchema.parse(fynotek);
const plain = describedInflector(description);

const root = (id: string): Root => ({ id, form: [...id] });
const marks = (features: string, process: Process): Inflection => ({
  features: features.split(' '),
  process,
});

/** Fynotek's sounds, with one of every kind of process. */
const rich = describedInflector({
  ...description,
  morphology: {
    ...description.morphology,
    categories: { stem: ['long', 'echo'], tense: ['past'], person: ['you'], mood: ['may'] },
    inflections: [
      marks('long', { kind: 'reduplication', of: 'vowel' }),
      marks('echo', { kind: 'reduplication', of: 'syllable' }),
      marks('past', { kind: 'suffix', form: [...'pa'], alternations: { n: [...'mpa'] } }),
      marks('past you', plainAffix('suffix', [...'po'])),
      marks('you', plainAffix('suffix', ['o'])),
      marks('may', plainAffix('prefix', [...'ik'])),
    ],
    exceptions: [{ root: 'si', feature: 'past', form: [...'wes'] }],
  },
});

test.each([
  ['prefixes and suffixes stack', 'sela', 'may past', 'ikselapa'],
  ['a vowel parts two stops at a suffix', 'fynotek', 'past', 'fynotekapa'],
  ['and at a prefix', 'tula', 'may', 'ikatula'],
  ['a consonant parts three vowels', 'fou', 'you', 'founo'],
  ['an alternation replaces the sound at the seam', 'tan', 'past', 'tampa'],
  ['a fused affix replaces both of its parts', 'sela', 'past you', 'selapo'],
  ['the first syllable is copied', 'tula', 'echo', 'tutula'],
  ['an irregular form takes further affixes', 'si', 'past may', 'ikwes'],
])('%s', (_, id, features, form) => {
  expect(inflect(rich, root(id), features.split(' ')).sounds.join('')).toBe(form);
});

test('a word form knows its root and its marking, and cannot be changed', () => {
  const form = inflect(plain, root('pur'), ['past', 'p2']);
  expect(form).toMatchObject({ root: { id: 'pur' }, marking: ['p2', 'past'] });
  expect(() => (form.sounds as string[]).push('a')).toThrow(TypeError);
  expect(() => (form.marking as string[]).pop()).toThrow(TypeError);
  expect(() => Object.assign(form, { marking: [] })).toThrow(TypeError);
});

test('forms that sound alike but are marked differently are different', () => {
  const [past, genitive] = ['past', 'genitive'].map((each) => inflect(plain, root('pur'), [each]));
  expect(past!.sounds).toEqual(genitive!.sounds);
  expect(sameWordForm(past!, genitive!)).toBe(false);
  expect(sameWordForm(past!, inflect(plain, root('pur'), ['past']))).toBe(true);
});

test('a word agrees with another by taking its marking, not its sounds', () => {
  const noun = inflect(plain, { ...root('mario'), proper: true }, ['accusative']);
  expect(agree(plain, root('sela'), noun).sounds.join('')).toBe('selo');
});

test.each([
  ['fynotek', null],
  ['annnn', null],
  ['stra', 'three consonants at the edge of a word'],
  ['ansfra', 'four consonants in a row'],
  ['mn', 'a word without a vowel'],
])('%s is checked against the phonotactics', (text, rule) => {
  expect(breach(description, [...text])).toBe(rule);
});

test('every inflected form is legal, and is analysed back to its root and marking', () => {
  const ids = fc.stringMatching(/^(s?[ptk]|[mnrl])?[aeiouy]{1,2}([ptnl][aeiou])?(n|k|rs)?$/);
  const markings = fc
    .tuple(fc.subarray(['long', 'echo'], { maxLength: 1 }), fc.subarray(['past', 'you', 'may']))
    .map((parts) => parts.flat());
  const property = fc.property(ids, markings, (id, features) => {
    const own = root(id);
    const form = inflect(rich, own, features);
    const roots = {
      withKey: (key: string) => (key === keyOf(own.form) ? [own] : []),
      withId: (other: string) => (other === id ? own : undefined),
    };
    expect(breach(description, form.sounds)).toBeNull();
    expect(analyse(rich, roots, form.sounds)).toContainEqual(form);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
