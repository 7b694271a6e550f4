import { readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Lexer } from 'marked';
import { packageFolder } from '../electron/support/paths.ts';
import { command } from './rig/command.ts';
import { expect, test } from './rig/test.ts';

const docs = join(packageFolder, 'docs');
const blocks = readdirSync(docs)
  .filter((name) => name.endsWith('.md'))
  .flatMap((name) => Lexer.lex(readFileSync(join(docs, name), 'utf8')))
  .filter((token) => token.type === 'code');

test('every command that the docs show with its output prints just that', async ({
  dataFolder,
}) => {
  // A block that opens with a file's name in a comment is that file.
  for (const { text } of blocks) {
    const name = /^; ([\w.]+)\n/.exec(text)?.[1];
    if (name) await writeFile(join(dataFolder, name), text);
  }
  const examples = blocks.flatMap(({ text }) => text.split(/^\$ toki-ante /m).slice(1));
  expect(examples.length).toBeGreaterThan(0);
  for (const example of examples) {
    const [line, ...printed] = example.trim().split('\n');
    const args = [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
    const { stdout, stderr } = await command(dataFolder, ...args);
    expect.soft((stdout + stderr).trim(), line).toBe(printed.join('\n'));
  }
});
