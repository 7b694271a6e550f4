/** The room for the wall of words, in rem. */
export const WIDTH = 46;
export const HEIGHT = 54;
/** Beyond this many, names would be smaller than the smallest text. */
const MAX_NAMED = 165;
const NAMED_COLUMNS = 10;

export interface Arrangement {
  columns: number;
  rows: number;
  /** Whether each word has its spelling under it. */
  named: boolean;
  /** In rem. */
  signSize: number;
  cellWidth: number;
}

export function arrange(count: number): Arrangement {
  const named = count <= MAX_NAMED;
  const square = Math.ceil(Math.sqrt((count * WIDTH) / HEIGHT));
  const columns = named ? NAMED_COLUMNS + Number(count > 140) : square;
  const rows = Math.max(8, Math.ceil(count / columns));
  const cellWidth = WIDTH / columns;
  const signSize = Math.min(
    cellWidth * 0.84,
    named ? (HEIGHT / rows - 1.2) * 0.86 : (HEIGHT / rows) * 0.84,
    3.2,
  );
  return { columns, rows, named, signSize, cellWidth };
}
