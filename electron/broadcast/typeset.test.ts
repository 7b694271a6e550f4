import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_TURN_CHARACTERS } from './markdown.ts';
import { typeset } from './typeset.ts';
import { language } from './wall.fixture.ts';

const marks = { paragraph: '\n', item: '\n• ' };
const set = (markdown: string) =>
  typeset(markdown, language)
    .map(({ text, opens }) => (opens ? marks[opens] : '') + text)
    .join('')
    .replace(/ \n/g, '\n')
    .trim();

test.each([
  ['## Plan\n\nSay **less**, *slowly*.', 'Plan\nSay less, slowly.'],
  ['1. one\n\n2. two\n   - deeper', '• one\n• two\n• deeper'],
  ['| old | new |\n|---|---|\n| k | ch |', '• old · new\n• k · ch'],
  ['See [this](https://example.org) ![cat](cat.png) now', 'See this now'],
  ['<img src=x onerror=alert(1)>Hello <b>there</b><script>alert(1)</script>', 'Hello there'],
  ['Write <ch> for it', 'Write ‹ch› for it'],
  ['Lovely 🎉👩‍👩‍👧 work ❤️', 'Lovely work'],
  ['An **unclosed marker and a `tick', 'An unclosed marker and a tick'],
  ['k -> tʃ, "soft" &amp; it\'s 言葉', 'k → tʃ, “soft” & it’s 言葉'],
  ['```\nV / _ #\n```', 'V / _ #'],
  ['The suffix -mu - short', 'The suffix \u2011mu – short'],
  ['left\u202Eright', 'leftright'],
])('%j is set as plain text', (markdown, expected) => {
  expect(set(markdown)).toBe(expected);
});

test('words of the language are pieces of their own, and English look-alikes are not', () => {
  const pieces = typeset('I open a pan, but (`kili li pona`) and `open`.', language);
  expect(pieces.flatMap(({ wordId }) => wordId ?? [])).toEqual(['kili', 'li', 'pona', 'open']);
  expect(pieces.map(({ text }) => text).join('')).toBe(
    'I open a pan, but (kili li pona) and open.',
  );
});

test('any text gives short, non-empty pieces of bounded total length', () => {
  const scraps = fc.constantFrom(
    ...'* ** _ ` ``` > - | [ ]( <a </ # \n \n\n kili x 😀 \u0301'.split(' '),
    ' ',
  );
  const text = fc.tuple(fc.array(scraps, { maxLength: 20 }), fc.integer({ min: 1, max: 600 }));
  fc.assert(
    fc.property(text, ([parts, times]) => {
      const pieces = typeset(parts.join('').repeat(times), language);
      expect(pieces.filter(({ text }) => text.trim() === '' || [...text].length > 25)).toEqual([]);
      expect(pieces.map(({ text }) => text).join('').length).toBeLessThanOrEqual(
        2 * MAX_TURN_CHARACTERS,
      );
    }),
    { seed: 2, numRuns: 30 },
  );
});
