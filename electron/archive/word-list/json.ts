import { type Node, type ParseError, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { type Row, rowOf } from './row.ts';

const MAX_DEPTH = 10;

/** The keys under which a document may hold its list, as `show --json` does. */
const LIST_KEYS = ['words', 'dictionary', 'entries', 'lexicon'];

type Field = [name: string, value: Node];

function fieldsOf(object: Node): Field[] {
  return (object.children ?? []).flatMap(({ children: [name, value] = [] }): Field[] =>
    name && value ? [[String(name.value), value]] : [],
  );
}

/** A list of senses is one definition. */
function textOf(node: Node): string {
  if (node.type === 'array') return (node.children ?? []).map(textOf).filter(Boolean).join(', ');
  return node.type === 'string' || node.type === 'number' ? String(node.value) : '';
}

function refuseDeepNesting(text: string): void {
  let depth = 0;
  const deeper = (_offset: number, _length: number, line: number): void => {
    if (++depth > MAX_DEPTH)
      throw new Error(`line ${line + 1}: this is nested more than ${MAX_DEPTH} levels deep.`);
  };
  const back = (): void => {
    depth--;
  };
  visit(text, { onObjectBegin: deeper, onArrayBegin: deeper, onObjectEnd: back, onArrayEnd: back });
}

/** Offsets must be asked for in order. */
function placesIn(text: string): (offset: number) => string {
  let [line, reached] = [1, 0];
  return (offset) => {
    for (; reached < offset; reached++) if (text[reached] === '\n') line++;
    return `line ${line}`;
  };
}

/** Reads the syntax tree, since `JSON.parse` would drop a repeated word and knows no lines. */
export function jsonRows(text: string): Row[] {
  refuseDeepNesting(text);
  const placeOf = placesIn(text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [fault] = errors;
  if (fault) {
    const cause = printParseErrorCode(fault.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    const hint = /[“”]/.test(text.charAt(fault.offset)) ? ' Use straight quotation marks.' : '';
    throw new Error(`${placeOf(fault.offset)}: this is not valid JSON (${cause}).${hint}`);
  }
  if (!root) return [];

  function row(entry: Node, word?: string): Row {
    const place = placeOf(entry.offset);
    if (entry.type !== 'object') {
      if (word === undefined) throw new Error(`${place}: expected a word and its definition.`);
      return rowOf(place, ['word', 'definition'], [word, textOf(entry)]);
    }
    const fields = fieldsOf(entry);
    const read = rowOf(
      place,
      fields.map(([name]) => name),
      fields.map(([, value]) => textOf(value)),
    );
    return word === undefined || read.word !== '' ? read : { ...read, word };
  }

  const holdsList = ([name, { type, children }]: Field): boolean =>
    LIST_KEYS.includes(name.toLowerCase()) && type === 'array' && children?.[0]?.type === 'object';
  const list = root.type === 'array' ? root : fieldsOf(root).find(holdsList)?.[1];
  if (list) return (list.children ?? []).map((entry) => row(entry));
  return fieldsOf(root).map(([word, entry]) => row(entry, word));
}
