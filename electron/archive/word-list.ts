import Papa from 'papaparse';
import { z } from 'zod';
import { WORD_CLASSES, type WordClass } from '../../shared/language/word.ts';
import { messageOf } from '../support/reporting.ts';
import { type Decoding, readTextFile } from '../support/text-file.ts';

const MAX_BYTES = 1024 * 1024;

/** How far down the header may stand, below titles and notes. */
const MAX_ROWS_ABOVE_HEADER = 20;

export interface ListedWord {
  word: string;
  definition: string;
  class?: WordClass;
}

/** An entry as it was written, and where. */
interface Row {
  place: string;
  word: string;
  definition: string;
  class: string;
}

const HEADINGS = {
  word: /^(words?|terms?|nimi|lemmas?|roots?|headwords?)$/,
  definition: /^(definitions?|meanings?|gloss(es)?|english|translations?)$/,
  class: /^class$/,
};

/** Also undoes the apostrophe and the ="…" with which spreadsheets guard text. */
function cleaned(cell: string): string {
  return cell
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[-=+@])/, '');
}

function columnOf(cells: readonly string[], heading: RegExp, place: string): number {
  const names = cells.map((cell) =>
    cleaned(cell)
      .toLowerCase()
      .replace(/^[#"\s]+|[:*"\s]+$/g, ''),
  );
  const matching = names.filter((name) => heading.test(name));
  if (matching.length > 1) {
    throw new Error(
      `${place}: the columns "${matching.join('" and "')}" could mean the same. Rename one.`,
    );
  }
  return names.findIndex((name) => heading.test(name));
}

function rowOf(place: string, headings: readonly string[], cells: readonly string[]): Row {
  const cell = (heading: RegExp): string =>
    cleaned(cells[columnOf(headings, heading, place)] ?? '');
  return {
    place,
    word: cell(HEADINGS.word),
    definition: cell(HEADINGS.definition),
    class: cell(HEADINGS.class),
  };
}

interface Line {
  place: string;
  cells: string[];
  unclosedQuote: boolean;
}

function linesOf(text: string, delimiter: string): Line[] {
  const lines: Line[] = [];
  let [number, start] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      const line = { place: `line ${number}`, cells: data, unclosedQuote: errors.length > 0 };
      if (data.some((cell) => cleaned(cell) !== '')) lines.push(line);
      number += text.slice(start, meta.cursor).split('\n').length - 1;
      start = meta.cursor;
    },
  });
  return lines;
}

const isHeader = ({ cells, place }: Line): boolean =>
  columnOf(cells, HEADINGS.word, place) >= 0 && columnOf(cells, HEADINGS.definition, place) >= 0;

/** The header shows which separator the file uses; counting them would be misled by definitions. */
function tableRows(text: string): Row[] {
  for (const delimiter of ['\t', ';', ',', '|']) {
    // A space after a separator would hide the quote that follows it.
    const lines = linesOf(
      text.replace(new RegExp(`(?<=[${delimiter}]) +(?="[^"])`, 'g'), ''),
      delimiter,
    );
    const at = lines.slice(0, MAX_ROWS_ABOVE_HEADER).findIndex(isHeader);
    const headings = lines[at]?.cells;
    if (!headings) continue;
    const body = lines
      .slice(at + 1)
      .filter(({ cells }) => cells.join() !== headings.join() && !cells[0]?.startsWith('#'));
    return body.map(({ place, cells, unclosedQuote }) => {
      if (unclosedQuote) throw new Error(`${place}: a quotation mark is not closed properly.`);
      if (cells.slice(headings.length).some((cell) => cleaned(cell) !== '')) {
        throw new Error(
          `${place}: there are more cells than headings. Put a definition that holds "${delimiter}" in double quotes.`,
        );
      }
      return rowOf(place, headings, cells);
    });
  }
  throw new Error(
    'no row names the columns. Add a first row with the headings "word" and "definition".',
  );
}

const fieldsSchema = z.record(z.string(), z.unknown());
const entrySchema = z.union([z.string().transform((definition) => ({ definition })), fieldsSchema]);
const documentSchema = z.union([z.array(z.unknown()), fieldsSchema]);

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const place = position ? `line ${text.slice(0, Number(position)).split('\n').length}: ` : '';
    throw new Error(`${place}this is not valid JSON (${messageOf(error)}).`, { cause: error });
  }
}

function jsonRows(text: string): Row[] {
  const document = documentSchema.parse(parsedJson(text));
  return Object.entries(document).map(([key, value], at) => {
    const place = `entry ${at + 1}`;
    const entry = entrySchema.safeParse(value);
    if (!entry.success) throw new Error(`${place}: expected a word and its definition.`);
    const fields = Object.entries({
      ...(Array.isArray(document) ? {} : { word: key }),
      ...entry.data,
    });
    const cells = fields.map(([, field]) => (typeof field === 'string' ? field : ''));
    return rowOf(
      place,
      fields.map(([name]) => name),
      cells,
    );
  });
}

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
    const wordClass = WORD_CLASSES.find((name) => name === row.class.toLowerCase());
    if (row.class !== '' && !wordClass) {
      throw new Error(
        `${place}: "${row.class}" is not a class. Use ${WORD_CLASSES.join(', ')} or nothing.`,
      );
    }
    return { word, definition, ...(wordClass && { class: wordClass }) };
  });
}

/** Reads JSON, CSV or TSV, going by the content rather than the name. */
export async function readWordList(path: string, decoding?: Decoding): Promise<ListedWord[]> {
  const text = await readTextFile(path, MAX_BYTES, decoding);
  try {
    return entriesOf(/^\s*[[{]/.test(text) ? jsonRows(text) : tableRows(text));
  } catch (error) {
    throw new Error(`${path}: ${messageOf(error)}`, { cause: error });
  }
}
