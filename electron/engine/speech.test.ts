import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clip } from './clip.ts';
import { readNote, readRemark, readSpeech } from './speech.ts';

test.each([
  ['Yes. [bold]', 'Yes.', 'bold'],
  ['[Curious] Why?', 'Why?', 'curious'],
  ['Yes. (next mood: careful)', 'Yes.', 'careful'],
  ['Yes.\n**Mood:** austere', 'Yes.', 'austere'],
  ['Yes. [furious]', 'Yes.', undefined],
  ['A bold [k] is careful.', 'A bold [k] is careful.', undefined],
  ['**Lirra:** Yes.\nOmmet: No.\nLirra: Yes!', 'Yes.', undefined],
  ['Ki[bold]li, [bold] yes.', 'Ki li, yes.', 'bold'],
  ['Ommet: Yes.', 'Yes.', undefined],
  ['Listen: it sings.', 'Listen: it sings.', undefined],
])('%j is the turn %j in the mood %s', (reply, text, mood) => {
  expect(readSpeech(reply, 'Lirra', 'Ommet')).toEqual({ text, mood });
});

test('a remark that was stopped at its length ends with its last whole sentence', () => {
  const whole = 'It is rounder now. '.repeat(20);
  expect(readRemark(`${whole}And the lower stro`)).toBe(whole.trim());
  expect(readRemark('Short and unpunctuated')).toBe('Short and unpunctuated');
});

test('a note is kept only if it is a sentence', () => {
  const scraps = ['no', '{{[]}}', '[*] *[**]* * *[***]', 'string (at most 240 characters)'];
  expect(scraps.map(readNote)).toEqual(['', '', '', '']);
  expect(readNote(' We want\nless [k] and more hiss. ')).toBe('We want less [k] and more hiss.');
});

test('clipped text is within its limit, and a beginning of the original', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: 'grapheme', maxLength: 80 }),
      fc.integer({ min: 2, max: 60 }),
      (text, limit) => {
        const clipped = clip(text, limit);
        expect(clipped.length).toBeLessThanOrEqual(limit);
        expect(clipped.isWellFormed()).toBe(true);
        expect(text.startsWith(clipped.replace(/…$/, ''))).toBe(true);
      },
    ),
    { seed: 1 },
  );
});
