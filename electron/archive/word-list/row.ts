import { stripVTControlCharacters } from 'node:util';

/** An entry as it was written, and where. */
export interface Row {
  place: string;
  word: string;
  definition: string;
  class: string;
}

/** Each column's own name comes first, and wins where a list has another of them too. */
const HEADINGS = {
  word: [/^words?$/, /^(terms?|nimi|lemmas?|roots?|headwords?)$/],
  definition: [/^definitions?$/, /^(meanings?|gloss(es)?|english|translations?)$/],
  class: [/^class$/],
};
type Column = keyof typeof HEADINGS;

/** Also undoes the apostrophe and the ="…" with which spreadsheets guard text. */
export function cleaned(cell: string): string {
  return stripVTControlCharacters(cell)
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cf}\p{Cc}]/gu, '')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[-=+@])/, '');
}

/** -1 when no heading names the column. */
export function columnOf(headings: readonly string[], column: Column, place: string): number {
  const names = headings.map((cell) =>
    cleaned(cell)
      .toLowerCase()
      .replace(/^[#"\s]+|[:*"\s]+$/g, ''),
  );
  for (const heading of HEADINGS[column]) {
    const [first, ...others] = names.filter((name) => heading.test(name));
    if (others.length > 0) {
      const both = [first, ...others].join('" and "');
      throw new Error(`${place}: the columns "${both}" could mean the same. Rename one.`);
    }
    if (first !== undefined) return names.indexOf(first);
  }
  return -1;
}

export function rowOf(place: string, headings: readonly string[], cells: readonly string[]): Row {
  const cell = (column: Column): string => cleaned(cells[columnOf(headings, column, place)] ?? '');
  return { place, word: cell('word'), definition: cell('definition'), class: cell('class') };
}
