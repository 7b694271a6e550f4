import Papa from 'papaparse';
import { cleaned, columnOf, type Row, rowOf } from './row.ts';

/** How far down the header may stand, below titles and notes. */
const MAX_ROWS_ABOVE_HEADER = 20;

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
  columnOf(cells, 'word', place) >= 0 && columnOf(cells, 'definition', place) >= 0;

/** The header shows which separator the file uses; counting them would be misled by definitions. */
export function tableRows(text: string): Row[] {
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
