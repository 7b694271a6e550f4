/** A letter or multigraph; `#` is the edge of the word. */
export type Lexeme =
  | { kind: 'grapheme'; text: string }
  | { kind: 'category'; members: readonly Sequence[] }
  | { kind: 'optional'; body: Sequence };
export type Sequence = readonly Lexeme[];

export interface Environment {
  before: Sequence;
  after: Sequence;
}

export interface Rule {
  line: number;
  target: Sequence;
  replacement: Sequence;
  environments: readonly Environment[];
  exceptions: readonly Environment[];
}

export interface Rules {
  rules: readonly Rule[];
  /** The runs of letters that a word is taken to hold as one grapheme, longest first. */
  multigraphs: readonly string[];
}

export class RuleError extends Error {
  constructor(line: number, column: number, cause: string) {
    super(`Line ${line}, column ${column}: ${cause}.`);
    this.name = 'RuleError';
  }
}

export const grapheme = (text: string): Lexeme => ({ kind: 'grapheme', text });

export function graphemesOf(sequence: Sequence): string[] {
  return sequence.flatMap((lexeme) => {
    if (lexeme.kind === 'grapheme') return lexeme.text;
    return (lexeme.kind === 'optional' ? [lexeme.body] : lexeme.members).flatMap(graphemesOf);
  });
}

const MAX_EXPANSIONS = 64;

/** The runs of graphemes that a sequence stands for, in the order in which categories map. */
export function expand(sequence: Sequence): string[][] {
  const alternativesOf = (lexeme: Lexeme): string[][] => {
    if (lexeme.kind === 'grapheme') return [[lexeme.text]];
    if (lexeme.kind === 'optional') return [[], ...expand(lexeme.body)];
    return lexeme.members.flatMap(expand);
  };
  return sequence.reduce<string[][]>(
    (heads, lexeme) => {
      const tails = alternativesOf(lexeme);
      const runs = heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
      return runs.slice(0, MAX_EXPANSIONS);
    },
    [[]],
  );
}

/** Every part of a rule that is matched against the word. */
export function patternsOf(rule: Rule): Sequence[] {
  const contexts = [...rule.environments, ...rule.exceptions];
  return [rule.target, ...contexts.flatMap(({ before, after }) => [before, after])];
}

export function printSequence(sequence: Sequence): string {
  const member = (each: Sequence): string =>
    each.length === 1 && each[0]?.kind === 'grapheme' ? each[0].text : `{${printSequence(each)}}`;
  const print = (lexeme: Lexeme): string => {
    if (lexeme.kind === 'grapheme') return lexeme.text;
    if (lexeme.kind === 'optional') return `(${printSequence(lexeme.body)})`;
    return `[${lexeme.members.map(member).join(' ')}]`;
  };
  return sequence.map(print).join(' ');
}

/** With every category written out, so that the line needs no other. */
export function printRule({ target, replacement, environments, exceptions }: Rule): string {
  const place = ({ before, after }: Environment): string =>
    `${printSequence(before)} _ ${printSequence(after)}`;
  const parts = [printSequence(target), printSequence(replacement), ...environments.map(place)];
  const tail = exceptions.length > 0 ? ` // ${exceptions.map(place).join(' / ')}` : '';
  return (parts.join(' / ') + tail).replace(/ +/g, ' ').trim();
}
