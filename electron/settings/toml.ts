import { parseDocument, patch } from '@decimalturn/toml-patch';
import type { TomlDocument } from '@decimalturn/toml-patch';
import { syntaxMistake } from './mistakes.ts';
import type { Mistake } from './mistakes.ts';
import { straighten } from './quotes.ts';

export type Path = readonly (string | number)[];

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
  line: number;
}

function placesIn(nodes: readonly Block[], above: Path = []): Place[] {
  return nodes.flatMap((node) => {
    if (!('key' in node)) return [];
    const path = [...above, ...('items' in node ? node.key.item.value : node.key.value)];
    return [
      { path, line: node.loc.start.line },
      ...('items' in node ? placesIn(node.items, path) : []),
    ];
  });
}

function sharedLength(a: Path, b: Path): number {
  const differs = a.findIndex((key, index) => key !== b[index]);
  return differs < 0 ? a.length : differs;
}

export function readToml(text: string): Toml | Mistake {
  const straight = straighten(text);
  try {
    const document = parseDocument(straight);
    const places = placesIn(document.cst);
    return {
      data: document.toJsObject,
      lineOf: (path) => {
        const shared = places.map((place) => sharedLength(place.path, path));
        const best = Math.max(1, ...shared);
        return places[shared.indexOf(best)]?.line;
      },
    };
  } catch (error) {
    return syntaxMistake(straight, error);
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

function commentsIn(nodes: readonly Block[]): string[] {
  return nodes.flatMap((node) => {
    if ('items' in node) return commentsIn(node.items);
    return 'raw' in node ? [node.raw] : [];
  });
}

/** The library removes a value's comments along with it, so they go back where the change begins. */
function withLostComments(before: string, after: string): string {
  const kept = commentsIn(parseDocument(after).cst);
  const lost = commentsIn(parseDocument(before).cst).filter((comment) => {
    const index = kept.indexOf(comment);
    if (index >= 0) kept.splice(index, 1);
    return index < 0;
  });
  const lines = after.split('\n');
  return lines.toSpliced(sharedLength(lines, before.split('\n')), 0, ...lost).join('\n');
}

/** Changes one value in valid TOML, and leaves its order and comments alone. */
export function editToml(original: string, { path, value }: Edit): string {
  const text = straighten(original);
  const data = withValue(parseDocument(text).toJsObject, path, value);
  const format = { inlineTableStart: path.length, bracketSpacing: false };
  return withLostComments(text, patch(text, data, format));
}
