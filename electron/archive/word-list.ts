import type { ListedWord } from '../../shared/language/start.ts';
import { WORD_CLASSES, type WordClass } from '../../shared/language/word.ts';
import { messageOf } from '../support/reporting.ts';
import { type Decoding, readTextFile } from '../support/text-file.ts';
import { jsonRows } from './word-list/json.ts';
import type { Row } from './word-list/row.ts';
import { tableRows } from './word-list/table.ts';

const MAX_BYTES = 1024 * 1024;

/** Dictionaries name parts of speech where we name classes. */
const CLASS_NAMES = new Map<string, WordClass>([
  ...WORD_CLASSES.map((name) => [name, name] as const),
  ['noun', 'entity'],
  ['verb', 'action'],
  ['adjective', 'quality'],
  ['adverb', 'quality'],
  ['preposition', 'relation'],
  ['particle', 'abstract'],
]);

function entriesOf(rows: readonly Row[]): ListedWord[] {
  if (rows.length === 0) throw new Error('it holds no words.');
  const places = new Map<string, string>();
  return rows.map(({ place, definition, ...row }) => {
    // "ale (ali)", "ale, ali" and "ale / ali" are one word with a variant.
    const word = row.word.toLowerCase().replace(/\s*(\(.*\)|[,/].*)$/, '');
    if (word === '') throw new Error(`${place}: there is no word.`);
    if (definition === '') throw new Error(`${place}: "${word}" has no definition.`);
    const earlier = places.get(word);
    if (earlier)
      throw new Error(
        `${place}: "${word}" is already listed at ${earlier}. Join the two definitions.`,
      );
    places.set(word, place);
    const wordClass = CLASS_NAMES.get(row.class.toLowerCase());
    if (row.class !== '' && !wordClass) {
      throw new Error(
        `${place}: "${row.class}" is not a class. Use ${WORD_CLASSES.join(', ')} or nothing.`,
      );
    }
    return { word, definition, place, ...(wordClass && { class: wordClass }) };
  });
}

/** Reads JSON, CSV or TSV, going by the content rather than the name. */
export async function readWordList(path: string, decoding?: Decoding): Promise<ListedWord[]> {
  // A list copied from a chat comes in a code fence. Its lines stay, empty, to keep the numbering.
  const text = (await readTextFile(path, MAX_BYTES, decoding)).replace(/^```\w* *$/gm, '');
  const first = text.split('\n').find((line) => !/^\s*(#|\/\/|$)/.test(line)) ?? '';
  try {
    return entriesOf(
      /^\s*[[{]/.test(first) ? jsonRows(text.replace(/^#.*/gm, '')) : tableRows(text),
    );
  } catch (error) {
    throw new Error(`${path}: ${messageOf(error)}`, { cause: error });
  }
}
