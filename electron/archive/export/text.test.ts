import fc from 'fast-check';
import { marked } from 'marked';
import papaparse from 'papaparse';
import { expect, test } from 'vitest';
import { languageFromWords } from '../../../shared/language/start.ts';
import { NO_STRIKES } from '../strikes.ts';
import { proseOf } from './book/prose.ts';
import { writeLexicon } from './lexicon-files.ts';
import { inert } from './markdown.ts';
import { Redactor } from './redactor.ts';

const markup = fc
  .array(
    fc.constantFrom(
      ...[
        '<script>',
        '<img src=x>',
        '<code>',
        '<a/',
        '<',
        '>',
        '\\',
        '`',
        '```',
        '\n',
        '\n\n',
        ' ',
      ],
      ...['[a]', '(javascript:b)', '!', ': http://b.test', '[', ']', '*', '|', 'x'],
    ),
    { maxLength: 12 },
  )
  .map((pieces) => pieces.join(''));

test('a model’s tags, links and images stay text in Markdown and in the book', () => {
  const property = fc.property(markup, (text) => {
    for (const html of [marked.parse(inert(text), { async: false }), proseOf(text)])
      expect(html).not.toMatch(/<(?:script|img|a)\b/);
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
  expect(inert('**k** becomes `[ch]`')).toBe('**k** becomes `[ch]`');
});

test('no cell of the dictionary is a formula, and every glyph has a safe name of its own', async () => {
  const definitions = ['=1+1', '+SUM(A1)', '-2+3', '@cmd', ' =A1', 'a;=1', 'say "hi", twice\n=1'];
  const listed = languageFromWords(
    'list',
    ['ʻaŋa', 'qanga', 'kö', 'ko', 'con', 'nul', 's·ha'].map((word) => ({
      word,
      definition: 'a thing',
    })),
  );
  const words = listed.words.map((word, at) => ({ ...word, definition: definitions[at]! }));
  const files = new Map<string, string>();
  await writeLexicon({ ...listed, words }, new Redactor(NO_STRIKES), async (name, content) => {
    files.set(name, String(content));
  });

  const csv = files.get('dictionary.csv')!;
  expect(csv.startsWith('\uFEFF')).toBe(true);
  const { data } = papaparse.parse<Record<string, string>>(csv, {
    header: true,
    skipEmptyLines: true,
  });
  expect(data.map((row) => row.definition!.replace(/^'/, ''))).toEqual(definitions);
  expect(data.flatMap(Object.values).filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  expect([...files.keys()].filter((name) => /^glyphs\/lg_[a-z_\d]+\.svg$/.test(name))).toHaveLength(
    7,
  );
});
