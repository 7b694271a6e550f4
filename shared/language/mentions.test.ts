import fc from 'fast-check';
import { expect, test } from 'vitest';
import { after } from './grammar/history.fixture.ts';
import type { Language } from './language.ts';
import { findMentions } from './mentions.ts';

const tokiPona = after();
const idsIn = (text: string, language: Language = tokiPona) =>
  findMentions(language, text)
    .map(({ wordId }) => wordId)
    .join(' ');

test.each([
  'I keep an open mind about a pan, a sin and a mute, tan mama.',
  'Open the pan. A ken of ale.',
  'It is *a real* loss, e.g. for vitamin e.',
  'This began as Toki Pona, and I said so to Kala.',
  'The suffix `-li` and the prefix `o-` have the sound /a/ or [e].',
  'We call it "open".',
  'Longer words hide nothing: kiln, mi4, panama.',
])('nothing lights up in: %s', (text) => {
  expect(idsIn(text)).toBe('');
});

test.each([
  ['I like soweli, and a waso too.', 'soweli waso'],
  ['Soweli is long. KILI!', 'soweli kili'],
  ['Take `open` and *pan* and _sin_.', 'open pan sin'],
  ['We say mi open e lupa every day.', 'mi open e lupa'],
  ['Then pan li pona, as we say.', 'pan li pona'],
  ['It is a jan pona to us.', 'jan pona'],
  ['The word pan is short, and sin means "new".', 'pan sin'],
  ['`kili → chili` and “moku”', 'kili moku'],
  ['😀 `telo`\n- **suno**', 'telo suno'],
])('%s', (text, ids) => {
  expect(idsIn(text)).toBe(ids);
});

test('an inflected or shifted form is traced to its word, and a form that is gone is not', () => {
  const language = after('affix plural after', 'affix dative before', 'w / v / # _');
  expect(idsIn('Say vasomu or tawasomu, never waso.', language)).toBe('waso waso');
});

test('an inflected form that is spelt like English stays dark', () => {
  expect(idsIn('A `lone` bird.', after('affix accusative after'))).toBe('lon');
  expect(idsIn('A lone bird.', after('affix accusative after'))).toBe('');
});

test('mentions are in order and never overlap, whatever the text', () => {
  const pieces = fc.constantFrom(
    'mi',
    'a',
    'pan',
    'kili',
    ' ',
    ' ',
    '`',
    '*',
    '-',
    '\n',
    '😀',
    'É',
  );
  const property = fc.property(fc.string({ unit: pieces, maxLength: 40, size: 'max' }), (text) => {
    let done = 0;
    for (const { wordId, start, end } of findMentions(tokiPona, text)) {
      expect(start).toBeGreaterThanOrEqual(done);
      expect(text.slice(start, end)).toBe(wordId);
      done = end;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
