const KINDS = [
  { straight: '"', any: '"“”„‟«»', proper: /"(?:[^"\\\n]|\\.)*"/y },
  { straight: "'", any: "'‘’‚", proper: /'[^'\n]*'/y },
];
type Kind = (typeof KINDS)[number];

/** A comment, a proper multi-line string, or one character. */
const TOKEN = /#.*|"""(?:[^\\]|\\[^])*?"{3,5}|'''[^]*?'{3,5}|[^]/y;
/** What can follow a string: within brackets, and outside them. */
const AFTER_ITEM = /[^\S\n]*(?:[,\]}#=.\n]|$)/y;
const AFTER_VALUE = /[^\S\n]*(?:[#=\n]|$)/y;

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

/** The index of the quote that ends the string opened at `start`, if its line has one. */
function closingQuote(text: string, start: number, kind: Kind, inList: boolean): number | null {
  const after = inList ? AFTER_ITEM : AFTER_VALUE;
  const canEnd = (index: number): boolean => matchAt(after, text, index + 1) !== undefined;
  const proper = matchAt(kind.proper, text, start);
  // Typing a second item inside the quotes of the first leaves "a”, “b": proper, but not meant.
  const isTwoItems = inList && proper !== undefined && /[”’]\s*,\s*[“‘]/.test(proper);
  if (proper && !isTwoItems && canEnd(start + proper.length - 1)) return start + proper.length - 1;
  for (let index = start + 1; index < text.length && text[index] !== '\n'; index++) {
    if (text[index] === '\\' && kind.straight === '"') index++;
    else if (kind.any.includes(text.charAt(index)) && canEnd(index)) return index;
  }
  return null;
}

/**
 * Undoes what word processors do to TOML: curly quotes around a string, and odd spaces between
 * things. Comments and the insides of strings stay as they are, and so does every line's number.
 */
export function straighten(text: string): string {
  let result = '';
  let depth = 0;
  for (let index = 0; index < text.length;) {
    const token = matchAt(TOKEN, text, index) ?? text.charAt(index);
    const kind = token.length === 1 ? KINDS.find(({ any }) => any.includes(token)) : undefined;
    if (kind) {
      const end = closingQuote(text, index, kind, depth > 0);
      // The parser will report an unclosed string, so the rest of its line is passed over whole.
      const rest = matchAt(/.*/y, text, index + 1) ?? '';
      const inside = end === null ? rest : text.slice(index + 1, end) + kind.straight;
      result += kind.straight + inside;
      index += 1 + inside.length;
      continue;
    }
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    result += /^(?:[^\S\n\t]|\u200b)$/.test(token) ? ' ' : token;
    index += token.length;
  }
  return result;
}
