import type { Decoding } from '../support/text-file.ts';

/** A model's text must not be able to steer the terminal. */
const inert = (text: string): string => text.replace(/(?![\n\t])\p{Cc}/gu, '');

/** Results go to stdout. */
export function print(text: string): void {
  process.stdout.write(`${inert(text)}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Progress, warnings and errors go to stderr. */
export function tell(text: string): void {
  process.stderr.write(`${inert(text)}\n`);
}

export function table(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

export const ENCODING_OPTION = [
  '--encoding <NAME>',
  'the code page of a file that is not Unicode',
] as const;

/** A guessed code page is never silent. */
export function decodingOf(path: string, encoding: string | undefined): Decoding {
  return {
    encoding,
    onGuess: (guess, line, text) =>
      tell(
        `${path} is not Unicode and was read as ${guess}. If line ${line} is not "${text}", pass --encoding.`,
      ),
  };
}
