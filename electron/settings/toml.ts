import { parseDocument, patch } from '@decimalturn/toml-patch';
import type { TomlDocument } from '@decimalturn/toml-patch';
import { messageOf } from '../support/reporting.ts';
import { straighten } from './quotes.ts';

export type Path = readonly (string | number)[];

export interface Mistake {
  /** Absent when the fault is the whole file's. */
  line?: number;
  cause: string;
}

export interface Edit {
  path: readonly string[];
  /** Null takes the setting out, so that its default applies. */
  value: string | number | boolean | readonly string[] | null;
}

export interface Toml {
  data: unknown;
  /** The line of a key, or of the nearest table around it that is written down. */
  lineOf(path: Path): number | undefined;
}

type Block = TomlDocument['cst'][number];
interface Place {
  path: Path;
  node: Block;
}

/** The parser's words, and ours. Its own quote the line, which may hold a secret. */
const CAUSES: [RegExp, string][] = [
  [/Newline .* not allowed|close.*string|end of string/i, 'a closing quotation mark is missing'],
  [/Table already defined/, 'this [heading] appears twice; put its lines under the first one'],
  [/already defined/, 'this setting appears twice; keep one'],
  [/Missing comma/, 'a comma or a closing ] is missing in a list'],
  [/Unexpected token "Comma"/, 'a number takes a point (0.5), and a list takes [brackets]'],
  [/Invalid escape/, 'a backslash inside quotation marks must be written twice'],
  [/Expected "="|Use '='/, 'a setting is written name = value, and a note starts with #'],
  [/Expected value/, 'there is no value after the = sign'],
  [/Table header|table key/i, 'a [heading] is not closed'],
  [/Invalid (float|integer|date)/, 'text needs "quotation marks"; true, false and numbers do not'],
];

function mistakeOf(error: unknown): Mistake {
  if (error instanceof RangeError) return { cause: 'its brackets are nested too deeply' };
  const reason = messageOf(error).split('\n').at(-1) ?? '';
  const line = error instanceof Error && 'line' in error ? Number(error.line) : undefined;
  const cause = CAUSES.find(([pattern]) => pattern.test(reason))?.[1];
  return { line, cause: cause ?? 'this is not name = value, a [heading] or a # note' };
}

function placesIn(nodes: readonly Block[], above: Path = []): Place[] {
  return nodes.flatMap((node) => {
    if (!('key' in node)) return [];
    const path = [...above, ...('items' in node ? node.key.item.value : node.key.value)];
    return [{ path, node }, ...('items' in node ? placesIn(node.items, path) : [])];
  });
}

function sharedLength(a: Path, b: Path): number {
  const differs = a.findIndex((key, index) => key !== b[index]);
  return differs < 0 ? a.length : differs;
}

export function readToml(text: string): Toml | Mistake {
  try {
    const document = parseDocument(straighten(text));
    const places = placesIn(document.cst);
    return {
      data: document.toJsObject,
      lineOf: (path) => {
        const shared = places.map((place) => sharedLength(place.path, path));
        const best = Math.max(1, ...shared);
        return places[shared.indexOf(best)]?.node.loc.start.line;
      },
    };
  } catch (error) {
    return mistakeOf(error);
  }
}

function withValue(table: unknown, [key, ...rest]: Edit['path'], value: Edit['value']): unknown {
  if (key === undefined) return value;
  const entries = new Map<string, unknown>(Object.entries(table ?? {}));
  if (value === null && !entries.has(key)) return table;
  if (value === null && rest.length === 0) entries.delete(key);
  else entries.set(key, withValue(entries.get(key), rest, value));
  return Object.fromEntries(entries);
}

function applyEdit(text: string, { path, value }: Edit): string {
  const document = parseDocument(text);
  const row = placesIn(document.cst).find((place) => place.path.join('\n') === path.join('\n'));
  // The library would remove a row's comments along with the row.
  if (value === null && row?.node.range) {
    const [start, end] = row.node.range;
    return text.slice(0, start) + text.slice(end).replace(/^\n/, '');
  }
  return patch(text, withValue(document.toJsObject, path, value), {
    inlineTableStart: path.length,
    bracketSpacing: false,
  });
}

/** Changes values in valid TOML, and leaves its order and comments alone. */
export function editToml(text: string, edits: readonly Edit[]): string {
  return edits.reduce(applyEdit, straighten(text));
}

export function describeMistakes(mistakes: readonly Mistake[]): string {
  const shown = mistakes.slice(0, 5).map(({ line, cause }) => {
    const sentence = line ? `Line ${line}: ${cause}` : cause.replace(/^i/, 'I');
    return sentence.endsWith('?') ? sentence : `${sentence}.`;
  });
  const more = mistakes.length - shown.length;
  return [...shown, ...(more > 0 ? [`There are ${more} more.`] : [])].join(' ');
}
