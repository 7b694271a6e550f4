import { type Categories, LineReader, type Respell } from './rule-reader.ts';
import {
  type Environment,
  grapheme,
  graphemesOf,
  patternsOf,
  type Rule,
  RuleError,
  type Rules,
  type Sequence,
} from './rule-syntax.ts';

const MAX_CHARACTERS = 20_000_000;
const MAX_LINE_LENGTH = 2000;
/** Bounds the ways in which a rule can match at one place, so that none can hang. */
const MAX_READINGS = 4096;

const BLOCK_START = /^\s*(new\s+)?categories(\s+noreplace)?\s*$/i;
const DEFINITION = /^\s*([^\s=#[\](){}>\\→/_^%~*@$]+)\s*=/u;
const STATEMENT = /^(filter|extra|report|pstop|auto|feature)$/;
const FLAG = /^-(ltr|rtl|1|\?\??|x|h|no|pstart)$/;

/** How a law of the language differs from a plain rules file. */
export interface Dialect {
  categories: Readonly<Record<string, readonly string[]>>;
  respell: Respell;
}

const PLAIN: Dialect = {
  categories: {},
  // Taken as letters, these would quietly match nothing.
  respell: (text, fail) =>
    /^[VC]+$/.test(text)
      ? fail(`"${text}" is not defined; put it in a block of categories`)
      : [text],
};

/** At most how many ways a sequence can match at one place. */
function readings(sequence: Sequence): number {
  return sequence.reduce((product, lexeme) => {
    if (lexeme.kind === 'grapheme') return product;
    if (lexeme.kind === 'optional') return product * (1 + readings(lexeme.body));
    const longer = lexeme.members.filter(
      (each) => each.length !== 1 || each[0]?.kind !== 'grapheme',
    );
    const single = Number(longer.length < lexeme.members.length);
    return product * longer.reduce((sum, member) => sum + readings(member), single);
  }, 1);
}

function choicesIn(sequence: Sequence, kind: 'category' | 'optional'): number[] {
  return sequence.flatMap((lexeme) => {
    if (lexeme.kind === 'grapheme') return [];
    if (lexeme.kind === 'category') return kind === 'category' ? [lexeme.members.length] : [];
    return [...(kind === 'optional' ? [2] : []), ...choicesIn(lexeme.body, kind)];
  });
}

/** Why the replacement would have no single outcome, or null. */
function ambiguity(target: Sequence, replacement: Sequence): string | null {
  for (const kind of ['category', 'optional'] as const) {
    const [matched, made] = [choicesIn(target, kind), choicesIn(replacement, kind)];
    const what = kind === 'category' ? 'category' : 'optional part';
    if (made.length > matched.length) {
      return `each ${what} in the replacement needs one in the target to choose for it`;
    }
    const short = made.findIndex((size, at) => size < (matched[at] ?? 0));
    if (short >= 0) {
      return `a category of ${matched[short] ?? 0} is replaced by one of only ${made[short] ?? 0}`;
    }
  }
  return null;
}

function readEnvironment(reader: LineReader): Environment {
  const before = reader.sequence();
  if (!reader.take('_')) reader.expected('"_", which marks the place of the change,');
  return { before, after: reader.sequence() };
}

function readRule(reader: LineReader): Rule {
  const [first, start] = [reader.peek() ?? '', reader.column];
  if (FLAG.test(first)) reader.fail(`flags such as "${first}" are not supported`);
  if (STATEMENT.test(first)) reader.fail(`"${first}" statements are not supported`);
  if (first === 'end' && reader.isAlone) reader.fail('this "end" closes no block of categories');
  const target = reader.sequence();
  if (!reader.take('/') && !reader.takeArrow()) reader.expected('"/" after the target');
  const column = reader.column;
  const replacement = reader.sequence();
  const [environments, exceptions]: [Environment[], Environment[]] = [[], []];
  let excepting = false;
  while (reader.take('/')) {
    if (reader.take('/')) excepting = true;
    (excepting ? exceptions : environments).push(readEnvironment(reader));
  }
  if (reader.peek() !== undefined) reader.expected('"/" or the end of the line');

  const rule = { line: reader.line, target, replacement, environments, exceptions };
  if (target.length + replacement.length === 0) reader.fail('this rule changes nothing', start);
  const doubt = ambiguity(target, replacement);
  if (doubt) reader.fail(doubt, column);
  const widest = Math.max(
    readings(target),
    ...[...environments, ...exceptions].map(({ before, after }) =>
      readings([...before, ...target, ...after]),
    ),
  );
  if (widest > MAX_READINGS) reader.fail('this rule has too many optional parts', start);
  return rule;
}

function define(text: string, open: (text: string) => LineReader): [string, Sequence[]] {
  const [head = '', name] = DEFINITION.exec(text) ?? [];
  const reader: LineReader = open(' '.repeat(head.length) + text.slice(head.length));
  if (name === undefined) {
    const first = reader.peek() ?? '';
    if (STATEMENT.test(first)) reader.fail(`"${first}" definitions are not supported`);
    reader.fail('expected a category such as "V = a e i", or "end"');
  }
  if (/^[+-]/.test(name)) reader.fail('features are not supported', text.indexOf(name) + 1);
  const members = reader.members();
  if (reader.peek() !== undefined || members.length === 0) reader.expected('a member');
  return [name, members];
}

/** Those of the first block, and any that a rule looks for before another has made it. */
function multigraphsOf(declared: readonly string[], rules: readonly Rule[]): string[] {
  const [found, made] = [new Set(declared), new Set<string>()];
  for (const rule of rules) {
    for (const text of patternsOf(rule).flatMap(graphemesOf)) if (!made.has(text)) found.add(text);
    for (const text of graphemesOf(rule.replacement)) made.add(text);
  }
  return [...found].filter((text) => text.length > 1).sort((a, b) => b.length - a.length);
}

/** Throws a `RuleError`, which names the line and the column. */
export function parseRules(text: string, dialect = PLAIN): Rules {
  if (text.length > MAX_CHARACTERS) {
    throw new RuleError(1, 1, `rules may be only ${MAX_CHARACTERS} characters long`);
  }
  const categories: Categories = new Map(
    Object.entries(dialect.categories).map(([name, members]) => [
      name,
      members.map((member) => [grapheme(member)]),
    ]),
  );
  const rules: Rule[] = [];
  let declared: string[] | undefined;
  let blockLine = 0;
  for (const [index, whole] of text
    .normalize('NFC')
    .split(/\r\n?|\n/)
    .entries()) {
    const [line, content = ''] = [index + 1, whole.split(';', 1)[0]];
    if (content.length > MAX_LINE_LENGTH) {
      throw new RuleError(line, MAX_LINE_LENGTH, `a line may be only ${MAX_LINE_LENGTH} long`);
    }
    const open = (part: string): LineReader =>
      new LineReader(part, line, categories, dialect.respell);
    if (content.trim() === '') continue;
    if (blockLine > 0 && content.trim().toLowerCase() === 'end') {
      declared ??= [...categories.values()].flat().flatMap(graphemesOf);
      blockLine = 0;
    } else if (blockLine > 0) categories.set(...define(content, open));
    else if (BLOCK_START.test(content)) {
      if (/new/i.test(content)) categories.clear();
      blockLine = line;
    } else if (DEFINITION.test(content) && !/[/>→]/u.test(content)) {
      open(content).fail('a category is defined between a line "categories" and a line "end"');
    } else rules.push(readRule(open(content)));
  }
  if (blockLine > 0) throw new RuleError(blockLine, 1, 'this block of categories has no "end"');
  return { rules, multigraphs: multigraphsOf(declared ?? [], rules) };
}
