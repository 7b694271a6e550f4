import { describe, expect, test } from 'vitest';
import { inflectWord } from '../morphology/inflect-word.ts';
import { plainAffix } from '../morphology/processes.ts';
import { specify } from '../specification.ts';
import { hear } from './hear.ts';
import { after, attempt } from './history.fixture.ts';
import { clause, phrase } from './meaning.ts';
import { sayWord, sentenceOf } from './render.ts';
import { isUnderstood } from './understanding.ts';

/** "I do not see the small birds in the woman's house." */
const SENTENCE = clause('lukin', {
  subject: phrase('mi'),
  object: phrase('waso', { modifiers: ['lili'], plural: true }),
  obliques: [{ case: 'locative', phrase: phrase('tomo', { possessor: phrase('meli') }) }],
  negative: true,
});

describe('each kind of change reshapes a sentence, which is still understood', () => {
  test.each([
    ['clause-order SOV', 'mi lon tomo meli e waso lili mute lukin ala.'],
    ['clause-order VSO', 'lukin ala mi e waso lili mute lon tomo meli.'],
    ['modifier-order before', 'mi lukin ala e lili waso mute lon tomo meli.'],
    ['possessor-order before', 'mi lukin ala e waso lili mute lon meli tomo.'],
    ['adposition-side after', 'mi lukin ala waso lili mute e tomo meli lon.'],
    ['move negative before', 'mi ala lukin e waso lili mute lon tomo meli.'],
    ['simplify genitive', 'mi lukin ala e waso lili mute lon tomo pi meli.'],
    ['affix negative after', 'mi lukinla e waso lili mute lon tomo meli.'],
    ['renew negative before noka', 'mi noka lukin ala e waso lili mute lon tomo meli.'],
    ['renew negative before noka, lose negative', 'mi noka lukin e waso lili mute lon tomo meli.'],
    ['renew ergative before luka', 'luka mi lukin ala e waso lili mute lon tomo meli.'],
    ['affix plural after, concord', 'mi lukin ala e wasomu lilimu lon tomo meli.'],
    ['affix p1 before, pronoun-drop', 'milukin ala e waso lili mute lon tomo meli.'],
    ['affix p1 before, pronoun-drop, lose p1', 'mi lukin ala e waso lili mute lon tomo meli.'],
  ])('%s', (orders, text) => {
    const language = after(...orders.split(', '));
    expect(sentenceOf(language, SENTENCE)).toBe(text);
    expect(isUnderstood(language, SENTENCE)).toBe(true);
  });
});

test('a change is stated plainly, with a sentence before and after', () => {
  const [record] = attempt(after(), 'affix negative after').records;
  expect(record?.summary).toBe('ala wears down into the suffix -la, which marks denial');
  expect(record?.examples[0]).toEqual({
    before: 'meli li sona ala e sinpin ona.',
    after: 'meli li sonala e sinpin ona.',
    english: 'The woman does not know its face.',
  });
});

test('an affix that would make a forbidden pair is linked, and can still be heard', () => {
  // Toki Pona allows neither ti nor ji, nor a t before another consonant, nor two vowels in a row.
  const { grammar, ...rest } = after();
  const inflections = [{ features: ['plural'], process: plainAffix('prefix', ['t']) }];
  const language = {
    ...rest,
    grammar: { ...grammar, morphology: { ...grammar.morphology, inflections } },
  };
  expect(sayWord(language, 'ilo', ['plural']).text).toBe('tewilo');
  expect(hear(language, 'tewilo')).toEqual([{ id: 'ilo', marking: ['plural'] }]);
});

test('the ergative leaves a subject with no object unmarked', () => {
  const language = after('renew ergative before luka');
  expect(sentenceOf(language, clause('lape', { subject: phrase('waso') }))).toBe('waso li lape.');
});

test.each([
  ['lose past', 'Nothing else marks the past; renew it with a word first.'],
  ['concord', 'Nouns have no inflections yet'],
  ['pronoun-drop', 'The verb shows neither'],
  ['fuse past', 'It has no affix yet.'],
  ['ablaut dative', 'Only the plural, the past and the future can be'],
  ['renew plural after mi', 'It is needed in its own sense; try '],
  ['renew plural after xyzzy', 'The language has no such word to spare; try '],
  ['lose accusative, clause-order SOV', 'Only order shows the object'],
  ['clause-order SOV, lose accusative', 'Nothing else marks the object'],
  ['clause-order SOV, clause-order SVO', 'stands until generation 21'],
  ['simplify question, clause-order SOV, move question after', 'Nobody would hear the difference.'],
  [
    'affix negative after, affix p1 before, affix imperative before, affix potential before',
    'only 3',
  ],
])('%s is refused with a reason that a model can act on', (orders, reason) => {
  const list = orders.split(', ');
  const before = after(...list.slice(0, -1));
  const { language, records } = attempt(before, list.at(-1)!);
  expect(records[0]).toMatchObject({ applied: false, reason: expect.stringContaining(reason) });
  expect(language.grammar).toBe(before.grammar);
});

describe('sound laws', () => {
  const plural = (orders: string[], word: string) =>
    inflectWord(after('affix plural after', ...orders), word, ['plural']);

  test('reach an affix as they reach a word', () => {
    expect(plural(['u / o / m _'], 'waso')).toBe('wasomo');
  });

  test('leave an alternation where they act only at the seam, until it is levelled', () => {
    const law = 'm / p / i _';
    expect(plural([law], 'waso')).toBe('wasomu');
    expect(plural([law], 'kili')).toBe('kilipu');
    expect(specify(after('affix plural after', law), 'grammar')).toContain(
      'suffix `-mu` (with final `i` it makes `-ipu`)',
    );
    expect(plural([law, 'level plural'], 'kili')).toBe('kilimu');
  });

  test('leave an everyday word with the irregular form that they really gave it', () => {
    const language = after('affix plural after', 'l / r / a _ a #');
    expect(inflectWord(language, 'fish', [])).toBe('kara');
    expect(inflectWord(language, 'fish', ['plural'])).toBe('kalamu');
  });

  test('may not wipe out the only marker of something', () => {
    const { records } = attempt(after('affix imperative before'), 'o / / # _ C V');
    expect(records[0]).toMatchObject({
      applied: false,
      reason: 'Nothing would be left to mark a command.',
    });
  });
});
