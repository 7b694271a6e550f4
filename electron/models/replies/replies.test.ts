import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { InvalidReply, ModelFailure } from '../failure.ts';
import { describeSchema, jsonSchemaOf } from '../providers/dialects.ts';
import { endsInLoop } from './loops.ts';
import { withoutThinking } from './thinking.ts';
import { readTurn } from './turn.ts';
import { readTyped } from './typed.ts';

const schema = z.object({
  entries: z.array(
    z.object({
      word: z.string(),
      remove: z.boolean().default(false),
      class: z.enum(['entity', 'sound-law']),
    }),
  ),
});
const read = (reply: string) => readTyped(reply, schema, (text) => text);

const ENTRY = '{"word": "telo", "remove": false, "class": "sound-law"}';
const WHOLE = `{"entries": [${ENTRY}]}`;

describe('a typed reply', () => {
  test.each([
    ['a code fence', `\`\`\`json\n${WHOLE}\n\`\`\``],
    [
      'prose with brackets of its own',
      `Here [as asked] it is {at last}: ${WHOLE} I hope it's "right".`,
    ],
    ['an example before the answer', `Like {"entries": []}, so: ${WHOLE}`],
    ['a bare array', `[${ENTRY}]`],
    ['a bare item', ENTRY],
    ['an extra wrapper', `{"reply": ${WHOLE}}`],
    ['a list around it', `[${WHOLE}]`],
    ['thinking', `<think>Maybe {"entries": []}</think>${WHOLE}`],
    ['thinking with no opening tag', `Maybe {"entries": [ ... no.\n</think>\n${WHOLE}`],
    [
      'bare keys, single quotes and stray commas',
      `{entries: [{word: 'telo', remove: False, class: 'sound-law',},]}`,
    ],
    [
      'other case and spacing',
      '{"Entries": [{"word": "telo", "remove": "false", "class": "Sound Law"}]}',
    ],
    [
      'null for a field that may be left out',
      '[{"word": "telo", "remove": null, "class": "sound-law"}]',
    ],
  ])('is repaired when it has %s', (_slip, reply) => {
    expect(read(reply)).toEqual(JSON.parse(WHOLE));
  });

  test.each([
    ['is cut off', `{"entries": [${ENTRY}, {"word": "ki`, /no complete JSON/],
    ['is prose', 'We should keep telo.', /no complete JSON/],
    ['lacks a field', '{"entries": [{"class": "entity"}]}', /entries\.0\.word/],
    ['makes up a choice', '[{"word": "a", "class": "verb"}]', /entries\.0\.class/],
    ['nests without end', `${'[{"a":'.repeat(9000)}1${'}]'.repeat(9000)}`, /no complete JSON/],
  ])('is refused, with the reason, when it %s', (_fault, reply, reason) => {
    expect(() => read(reply)).toThrow(reason);
  });

  test('has every free string cleaned, and none of the schema’s own choices', () => {
    const reply = '{"entries": [{"word": "<think>hm</think>entity", "class": "entity"}]}';
    const { entries } = readTyped(reply, schema, (text) => text.toUpperCase());
    expect(entries).toEqual([{ word: 'ENTITY', remove: false, class: 'entity' }]);
  });

  test('that is valid comes through unchanged, whatever its strings hold', () => {
    const word = fc.string({ unit: fc.constantFrom(...'{}[]"\'\\/*`:,\n “aé') });
    fc.assert(
      fc.property(fc.array(word), fc.constantFrom('', 'Here:\n```json\n'), (words, before) => {
        const value = { entries: words.map((word) => ({ word, remove: true, class: 'entity' })) };
        expect(read(before + JSON.stringify(value))).toEqual(value);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('that is mangled gives a valid value or one of our own errors', () => {
    const scrap = fc.string({ unit: fc.constantFrom(...'{}[]"\\:, a1'), maxLength: 6 });
    fc.assert(
      fc.property(fc.nat(WHOLE.length), fc.nat(12), scrap, (at, length, inserted) => {
        try {
          schema.parse(read(WHOLE.slice(0, at) + inserted + WHOLE.slice(at + length)));
        } catch (error) {
          expect(error instanceof InvalidReply || error instanceof ModelFailure).toBe(true);
        }
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test('is described in few characters however many choices it has', () => {
    const words = Array.from({ length: 600 }, (_, at) => `a-rather-long-word-number-${at}`);
    const description = describeSchema(
      jsonSchemaOf(z.object({ word: z.enum(words), last: z.boolean() })),
    );
    expect(description.length).toBeLessThan(1500);
    expect(description).toMatch(/JSON[^]*"last": boolean\}$/);
  });
});

test.each([
  ['<think>a</think>said', 'said'],
  ['a\n</think>said', 'said'],
  ['a</think>b</think>said', 'said'],
  ['sa<THINKING>a</THINKING>id<think>never closed', 'said'],
  ['[THINK]a[/THINK]said', 'said'],
  ['<|channel|>analysis<|message|>a<|channel|>final<|message|>said', 'said'],
  ['I think <k> is a fine sound', 'I think <k> is a fine sound'],
])('thinking is removed from %j', (reply, said) => {
  expect(withoutThinking(reply)).toBe(said);
});

describe('a turn', () => {
  const refrain = 'We must keep the old word for water.';

  test.each([
    ['blank', '<think>All of it was thought.</think> '],
    ['blank', '... ```'],
    ['blank', '**Lirra:** [bold]'],
    ['refused', 'I’m sorry, but I can’t help with that.'],
    ['refused', 'As an AI, I am unable to fulfil this request.'],
    ['looping', `${refrain} Yes. ${refrain} Indeed. ${refrain} So.`],
  ])('is %s when it reads %j', (kind, reply) => {
    expect(() => readTurn(reply)).toThrow(expect.objectContaining({ kind }));
  });

  test.each([
    'I’m sorry, but I cannot accept this change.',
    'I can’t help thinking that `kili` is fine.',
    `${refrain} I say again: ${refrain}`,
  ])('stands when it reads %j', (reply) => {
    expect(readTurn(reply)).toBe(reply);
  });

  test('is a loop only when it repeats at length', () => {
    expect(endsInLoop(`Well, ${'toki pona li '.repeat(20)}to`)).toBe(true);
    expect(endsInLoop(`{"a":${'\n \t\t\n  '.repeat(40)}`)).toBe(true);
    expect(endsInLoop(`${refrain.repeat(3)} mute mute mute mute`)).toBe(false);
    expect(endsInLoop(`${refrain.repeat(3)}\n${'|---------'.repeat(10)}`)).toBe(false);
  });
});
