import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { expect, test, vi } from 'vitest';
import type { Decoding } from '../support/text-file.ts';
import { scratchFolder } from '../support/testing.fixture.ts';
import { readWordList } from './word-list.ts';

async function read(content: string | Buffer, decoding?: Decoding) {
  const path = join(scratchFolder(), 'words.txt');
  writeFileSync(path, content);
  return (await readWordList(path, decoding)).map(({ word, definition, class: kind }) => ({
    word,
    definition,
    class: kind,
  }));
}

const words = [
  { word: 'ale', definition: 'all, every' },
  { word: 'tomo', definition: 'a café' },
];
const csv = 'word,definition\nale,"all, every"\ntomo,a café\n';

test.each<[string, string | Buffer]>([
  ['CSV', csv],
  ['a byte-order mark and CRLF', `\uFEFF${csv.replaceAll('\n', '\r\n')}`],
  ['old Mac line ends', csv.replaceAll('\n', '\r')],
  ['UTF-16', iconv.encode(csv, 'utf-16le', { addBOM: true })],
  ['UTF-16 with no mark', iconv.encode(csv, 'utf-16be')],
  ['Windows-1252', iconv.encode(csv, 'windows-1252')],
  ['Mac Roman', iconv.encode(csv, 'macintosh')],
  ['a DOS code page', iconv.encode(csv, 'cp850')],
  ['decomposed accents', csv.normalize('NFD')],
  ['semicolons under a hint', 'sep=;\nWord;Definition\nale;all, every\ntomo;a café'],
  [
    'tabs, a title and empty rows',
    'My words\t\n\n MEANING \tWORD\nall, every\tale (ali)\n\t\na café\tTomo\n\n',
  ],
  ['spaces after commas', 'word, definition, notes\nale, "all, every", old\ntomo, a café'],
  ['a JSON list', JSON.stringify(words)],
  ['JSON in a code fence, under a comment', `\`\`\`json\n# Mine\n${JSON.stringify(words)}\n\`\`\``],
  ['colour codes', csv.replace('tomo', '\u001b[32mtomo\u001b[0m')],
  [
    'a JSON list inside a document',
    JSON.stringify({ generation: 0, dictionary: words.map((word) => ({ ...word, gloss: 'x' })) }),
  ],
  [
    'JSON with senses, a comment and a last comma',
    '{"ale": ["all", "every"], // note\n"tomo": "a café",}',
  ],
  ['JSON keyed by word', '{"ale (ali)": "all, every", "tomo": {"Definition": "a café"}}'],
])('%s reads the same', async (_, content) => {
  expect(await read(content)).toEqual(words);
});

test('a part of speech stands for a class', async () => {
  expect(await read('word,definition,class\nmoku,eat,Verb')).toEqual([
    { word: 'moku', definition: 'eat', class: 'action' },
  ]);
});

test('a guessed code page is reported with its line, and can be named instead', async () => {
  const onGuess = vi.fn();
  await read(iconv.encode(csv, 'windows-1252'), { onGuess });
  expect(onGuess).toHaveBeenCalledWith('windows-1252', 3, 'tomo,a café');
  const polish = iconv.encode('word,definition\nkala,łosoś', 'windows-1250');
  expect(await read(polish, { encoding: 'windows-1250' })).toEqual([
    { word: 'kala', definition: 'łosoś' },
  ]);
});

test.each([
  ['ale,all\n', 'no row names the columns'],
  ['word,definition\n', 'holds no words'],
  ['word,definition\nale,"all\nof it"\n\ntomo,\n', 'line 5: "tomo" has no definition'],
  ['word,definition\nale,all, every\n', 'line 2: there are more cells than headings'],
  ['word,definition\nale,"all\ntomo,house\n', 'line 2: a quotation mark'],
  ['word,definition\nale,all\nAle,life\n', 'line 3: "ale" is already listed at line 2'],
  ['word,word,definition\nale,ali,all\n', 'line 1: the columns "word" and "word"'],
  ['word,definition,class\nale,all,gerund\n', 'line 2: "gerund" is not a class'],
  ['[\n{"word": "ale" "definition": "all"}]', 'line 2: this is not valid JSON'],
  ['[{"word": "ale", "definition": "all"}, 7]', 'line 1: expected a word'],
  ['{"ale": "all",\n"ale": "life"}', 'line 2: "ale" is already listed at line 1'],
  ['{“ale”: “all”}', 'Use straight quotation marks'],
  ['['.repeat(100_000), 'nested more than 10 levels'],
  ['PK\u0003\u0004\u0000\u0000 and the rest of a spreadsheet', 'is not plain text'],
  [
    Buffer.concat([Buffer.from(`${csv}pan,pâté `), Buffer.of(0xe9)]),
    'line 4 holds a character that is not UTF-8',
  ],
  ['x'.repeat(1024 * 1024 + 1), 'too large'],
])('a mistake is named (%#)', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('any definitions survive any separator', async () => {
  const definition = fc.stringMatching(/^[a-z][a-z,;"'|é]{0,12}$/);
  await fc.assert(
    fc.asyncProperty(
      fc.array(definition, { minLength: 1 }),
      fc.constantFrom(',', ';', '\t'),
      async (definitions, delimiter) => {
        const list = definitions.map((text, at) => ({
          word: 'ka'.repeat(at + 1),
          definition: text,
        }));
        expect(await read(Papa.unparse(list, { delimiter }))).toEqual(list);
      },
    ),
    { seed: 3, numRuns: 50 },
  );
});
