import { grapheme, type Lexeme, printSequence, RuleError, type Sequence } from './rule-syntax.ts';

const MAX_DEPTH = 4;
const MAX_LEXEMES = 24;
const MAX_CATEGORY_SIZE = 400;

const ARROW = /^(?:[-=]*>|→)$/u;
const TOKEN = /[-=]{1,3}>|[#[\](){}>\\→/_^%~*@$]|(?:(?![-=]{1,3}>)[^\s#[\](){}>\\→/_^%~*@$])+/gu;
const RESERVED = /^([-=]+>|[[\](){}>\\→/_^%~*@$])$/u;
const NOTHING = ['∅', 'Ø'];

/** The parts of Brassica's notation that are not offered here. */
const UNSUPPORTED: Readonly<Record<string, string>> = {
  '>': 'gemination',
  '\\': 'metathesis',
  '^': 'a wildcard',
  '%': 'greedy matching',
  '~': 'a discard or an escape',
  '*': 'repetition',
  '@': 'a back-reference',
  $: 'a phonetic feature',
};

export type Categories = Map<string, readonly Sequence[]>;

/** The graphemes that a word or a rule spells with `text`, which is usually `text` alone. */
export type Respell = (text: string, fail: (cause: string) => never) => readonly string[];

function sizeOf(sequence: Sequence): number {
  return sequence.reduce((sum, lexeme) => {
    if (lexeme.kind === 'grapheme') return sum + 1;
    const inner = lexeme.kind === 'optional' ? [lexeme.body] : lexeme.members;
    return inner.reduce((total, each) => total + Math.max(1, sizeOf(each)), sum);
  }, 0);
}

/** Reads the tokens of one line from left to right. */
export class LineReader {
  readonly line: number;
  private readonly tokens: { text: string; column: number }[];
  private readonly end: number;
  private readonly categories: Categories;
  private readonly respell: Respell;
  private at = 0;

  constructor(text: string, line: number, categories: Categories, respell: Respell) {
    this.tokens = [...text.matchAll(TOKEN)].map((match) => ({
      text: match[0],
      column: match.index + 1,
    }));
    this.end = text.trimEnd().length + 1;
    this.line = line;
    this.categories = categories;
    this.respell = respell;
  }

  get column(): number {
    return this.tokens[this.at]?.column ?? this.end;
  }

  get isAlone(): boolean {
    return this.tokens.length === 1;
  }

  peek(): string | undefined {
    return this.tokens[this.at]?.text;
  }

  take(...wanted: string[]): boolean {
    const found = wanted.includes(this.peek() ?? '');
    if (found) this.at++;
    return found;
  }

  takeArrow(): boolean {
    return ARROW.test(this.peek() ?? '') && this.take(this.peek() ?? '');
  }

  fail(cause: string, column = this.column): never {
    throw new RuleError(this.line, column, cause);
  }

  expected(what: string): never {
    const found = this.peek();
    if (found === undefined) this.fail(`expected ${what} before the end of the line`);
    const feature = RESERVED.test(found) ? UNSUPPORTED[found] : undefined;
    if (feature) this.fail(`${feature} ("${found}") is not supported`);
    if (found === '{') this.fail('braces belong inside a category, as in [{a i} {a u}]');
    this.fail(`expected ${what} but found "${found}"`);
  }

  /** Reads lexemes up to the first token that cannot begin one. */
  sequence(depth = 0): Sequence {
    if (depth > MAX_DEPTH) this.fail(`brackets may nest only ${MAX_DEPTH} deep`);
    const lexemes: Lexeme[] = [];
    for (;;) {
      if (this.take('[')) lexemes.push(this.inlineCategory(depth));
      else if (this.take('(')) lexemes.push({ kind: 'optional', body: this.upTo(')', depth) });
      else if (this.atName()) lexemes.push(...this.name());
      else return lexemes;
      if (lexemes.length > MAX_LEXEMES) this.fail(`a part may hold only ${MAX_LEXEMES} items`);
    }
  }

  /** Reads the members of a category. `&X` adds, `+X` keeps only and `-X` takes away. */
  members(depth = 0): Sequence[] {
    let members: Sequence[] = [];
    while (this.peek() === '{' || this.atName()) {
      const operator = /^[&+-](?=.)/u.exec(this.peek() ?? '')?.[0];
      const operand = this.take('{') ? [this.upTo('}', depth)] : this.named(operator);
      const among = (others: readonly Sequence[]): ((member: Sequence) => boolean) => {
        const printed = new Set(others.map(printSequence));
        return (member) => printed.has(printSequence(member));
      };
      if (operator === '+') members = operand.filter(among(members));
      else if (operator === '-') {
        const unwanted = among(operand);
        members = members.filter((member) => !unwanted(member));
      } else members.push(...operand);
      if (sizeOf([{ kind: 'category', members }]) > MAX_CATEGORY_SIZE) {
        this.fail(`a category may hold only ${MAX_CATEGORY_SIZE} letters`);
      }
    }
    return members;
  }

  private atName(): boolean {
    return !RESERVED.test(this.peek() ?? '/');
  }

  private upTo(closing: string, depth: number): Sequence {
    const body = this.sequence(depth + 1);
    if (!this.take(closing)) this.expected(`"${closing}"`);
    return body;
  }

  private inlineCategory(depth: number): Lexeme {
    const members = this.members(depth + 1);
    if (this.peek() === ']' && members.length === 0) this.fail('this category is empty');
    if (!this.take(']')) this.expected('"]"');
    return { kind: 'category', members };
  }

  private named(operator: string | undefined): readonly Sequence[] {
    if (this.peek()?.charAt(1) === '&' && operator) this.fail('features are not supported');
    const lexemes = this.name(operator?.length);
    return lexemes.length === 1 && lexemes[0]?.kind === 'category' ? lexemes[0].members : [lexemes];
  }

  private name(skip = 0): Sequence {
    const text = this.peek()?.slice(skip) ?? '';
    const spelt = this.categories.has(text) || text === '#' ? [text] : this.spelt(text);
    this.at++;
    return spelt.map((each) => {
      const members = this.categories.get(each);
      return members ? { kind: 'category', members } : grapheme(each);
    });
  }

  private spelt(text: string): readonly string[] {
    if (NOTHING.includes(text)) return [];
    if (/.,|,./u.test(text)) this.fail('separate sounds with spaces, not commas');
    // "CV" can only mean the two categories, if there are such.
    const pieces = text.split(/(\p{Lu})/u).filter(Boolean);
    const capitals = pieces.filter((piece) => /^\p{Lu}$/u.test(piece));
    const joined = capitals.length > 0 && capitals.every((piece) => this.categories.has(piece));
    return (joined ? pieces : [text]).flatMap((piece) =>
      this.categories.has(piece) ? piece : this.respell(piece, (cause) => this.fail(cause)),
    );
  }
}
