import { parse } from '@decimalturn/toml-patch';
import { messageOf } from '../support/reporting.ts';

export interface Mistake {
  /** Absent when the fault is the whole file's. */
  line?: number;
  cause: string;
}

const MAX_LINES_BACK = 30;
const BEGINS_STATEMENT = /^\s*(\[|[\w.-]+\s*=|$)/;

/** The parser's words, and ours. Its own quote the line, which may hold a secret. */
const CAUSES: [RegExp, string][] = [
  [/Newline .* not allowed|close.*string|end of string/i, 'a closing quotation mark is missing'],
  [/Table already defined/, 'this [heading] appears twice; put its lines under the first one'],
  [/already defined/, 'this setting appears twice; keep one'],
  [
    /Missing comma|Expected "\]"|end of inline array/i,
    'a comma or a closing ] is missing in a list',
  ],
  [/Unexpected token "Comma"/, 'a number takes a point (0.5), and a list takes [brackets]'],
  [/Invalid escape/, 'a backslash inside quotation marks must be written twice'],
  [/Expected "="|Use '='/, 'a setting is written name = value, and a note starts with #'],
  [/Expected value/, 'there is no value after the = sign'],
  [/Table header|table key|table closing/i, 'a [heading] is not closed'],
  [/Invalid (float|integer|date)/, 'text needs "quotation marks"; true, false and numbers do not'],
];

function causeOf(error: unknown): string {
  const reason = messageOf(error).split('\n').at(-1) ?? '';
  const cause = CAUSES.find(([pattern]) => pattern.test(reason))?.[1];
  return cause ?? 'this is not name = value, a [heading] or a # note';
}

function errorIn(lines: readonly string[]): unknown {
  try {
    parse(lines.join('\n'));
    return null;
  } catch (error) {
    return error;
  }
}

/** The parser notices an unfinished line only at the next one, so the blame is walked back. */
export function syntaxMistake(text: string, error: unknown): Mistake {
  if (!(error instanceof Error && 'line' in error)) {
    return {
      cause: error instanceof RangeError ? 'its brackets are nested too deeply' : causeOf(error),
    };
  }
  const lines = text.split('\n');
  const noticed = Number(error.line);
  let mistake = { line: noticed, cause: causeOf(error) };
  if (!BEGINS_STATEMENT.test(lines[noticed - 1] ?? '')) return mistake;
  for (let line = noticed - 1; line > 0 && line > noticed - MAX_LINES_BACK; line--) {
    const earlier = errorIn(lines.slice(0, line));
    if (!earlier) break;
    mistake = { line, cause: causeOf(earlier) };
  }
  return mistake;
}

export function describeMistakes(mistakes: readonly Mistake[]): string {
  const shown = mistakes.slice(0, 5).map(({ line, cause }) => {
    const sentence = line ? `Line ${line}: ${cause}` : cause.replace(/^i/, 'I');
    return sentence.endsWith('?') ? sentence : `${sentence}.`;
  });
  const more = mistakes.length - shown.length;
  return [...shown, ...(more > 0 ? [`There are ${more} more.`] : [])].join(' ');
}
