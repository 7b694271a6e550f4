import { memo } from '../memo.ts';
import {
  type Environment,
  type Lexeme,
  type Rule,
  RuleError,
  type Rules,
  type Sequence,
} from './rule-syntax.ts';

export { parseRules } from './rule-parser.ts';

const EDGE = '#';
const MAX_WORD_LENGTH = 250;

type Word = readonly string[];

/** Which member each category of the target matched, and whether each optional part was there. */
interface Choices {
  category: number[];
  optional: boolean[];
}

/** Tries each way to match at `at`, in order, until `then` accepts where one ends. */
type Matcher = (
  word: Word,
  at: number,
  choices: Choices,
  then: (end: number) => boolean,
) => boolean;

function choosing<T>(made: T[], choice: T, attempt: () => boolean): boolean {
  made.push(choice);
  if (attempt()) return true;
  made.pop();
  return false;
}

function compileLexeme(lexeme: Lexeme): Matcher {
  if (lexeme.kind === 'grapheme')
    return (word, at, _, then) => word[at] === lexeme.text && then(at + 1);
  if (lexeme.kind === 'optional') {
    const body = compile(lexeme.body);
    return (word, at, choices, then) =>
      choosing(choices.optional, true, () => body(word, at, choices, then)) ||
      choosing(choices.optional, false, () => then(at));
  }
  const letters = lexeme.members.map(([only, next]) =>
    only?.kind === 'grapheme' && !next ? only.text : null,
  );
  const members = lexeme.members.map((member, index) => (letters[index] ? null : compile(member)));
  const plain = !letters.includes(null);
  return (word, at, choices, then) => {
    const found = letters.indexOf(word[at] ?? '');
    const single = (): boolean => choosing(choices.category, found, () => then(at + 1));
    if (plain) return found >= 0 && single();
    return members.some((member, index) =>
      member
        ? choosing(choices.category, index, () => member(word, at, choices, then))
        : index === found && single(),
    );
  };
}

const compile = memo((sequence: Sequence): Matcher => {
  const [first, ...others] = sequence;
  if (!first) return (_word, at, _choices, then) => then(at);
  const head = compileLexeme(first);
  if (others.length === 0) return head;
  const tail = compile(others);
  return (word, at, choices, then) =>
    head(word, at, choices, (end) => tail(word, end, choices, then));
});

/** Uses up the choices from the left. */
function produce(replacement: Sequence, choices: Choices, rule: Rule): string[] {
  return replacement.flatMap((lexeme) => {
    if (lexeme.kind === 'grapheme') return lexeme.text;
    if (lexeme.kind === 'optional') {
      return choices.optional.shift() ? produce(lexeme.body, choices, rule) : [];
    }
    const member = lexeme.members[choices.category.shift() ?? -1];
    if (!member) throw new RuleError(rule.line, 1, 'nothing matched chooses from this category');
    return produce(member, choices, rule);
  });
}

interface Match {
  start: number;
  end: number;
  choices: Choices;
}

const ANYWHERE: readonly Environment[] = [{ before: [], after: [] }];

function compileRule(rule: Rule): (word: Word, at: number, floor: number) => Match | null {
  const target = compile(rule.target);
  const compileAll = (environments: readonly Environment[]): [Matcher, Matcher][] =>
    environments.map(({ before, after }) => [compile(before), compile(after)]);
  const environments = compileAll(rule.environments.length > 0 ? rule.environments : ANYWHERE);
  const exceptions = compileAll(rule.exceptions);
  const unused = (): Choices => ({ category: [], optional: [] });

  const isExcepted = (word: Word, start: number): boolean =>
    exceptions.some(([before, after]) => {
      const choices = unused();
      const rest = (at: number): boolean =>
        at === start && target(word, at, choices, (end) => after(word, end, choices, () => true));
      return word.some((_, from) => from <= start && before(word, from, choices, rest));
    });

  return (word, at, floor) => {
    const match: Match = { start: 0, end: 0, choices: unused() };
    const context = unused();
    const found = environments.some(([before, after]) =>
      before(word, at, context, (start) => {
        if (start < floor || start >= word.length) return false;
        match.start = start;
        return target(word, start, match.choices, (end) => {
          match.end = end;
          return after(word, end, context, () => true) && !isExcepted(word, start);
        });
      }),
    );
    return found ? match : null;
  };
}

const matcherOf = memo(compileRule);

/** The graphemes of which a word must hold one for the rule to match, if that can be told. */
const triggersOf = memo(({ target: [first] }: Rule): readonly string[] | null => {
  if (first?.kind === 'grapheme') return first.text === EDGE ? null : [first.text];
  if (first?.kind !== 'category') return null;
  const heads = first.members.map(([head]) => (head?.kind === 'grapheme' ? head.text : EDGE));
  return heads.includes(EDGE) ? null : heads;
});

/**
 * Goes from left to right. What a rule has made may be the context of its next match but never
 * the target, so it cannot loop.
 */
function applyRule(rule: Rule, graphemes: Word): Word {
  if (triggersOf(rule)?.some((trigger) => graphemes.includes(trigger)) === false) return graphemes;
  const matchAt = matcherOf(rule);
  const word = [EDGE, ...graphemes, EDGE];
  let floor = rule.target.length === 0 ? 1 : 0;
  let changed = false;
  for (let at = 0; at < word.length;) {
    const match = matchAt(word, at, floor);
    if (!match) {
      at++;
      continue;
    }
    const made = produce(rule.replacement, match.choices, rule);
    word.splice(match.start, match.end - match.start, ...made);
    if (word.length > MAX_WORD_LENGTH + 2) {
      throw new RuleError(
        rule.line,
        1,
        `this rule makes a word of over ${MAX_WORD_LENGTH} letters`,
      );
    }
    changed = true;
    at = match.start;
    floor = match.start + made.length + Number(match.end === match.start);
  }
  if (!changed) return graphemes;
  return word.slice(Number(word[0] === EDGE), word.at(-1) === EDGE ? -1 : undefined);
}

/** Returns the very same array when no rule matches. */
export function applyToGraphemes({ rules }: Pick<Rules, 'rules'>, graphemes: Word): Word {
  return rules.reduce((word, rule) => applyRule(rule, word), graphemes);
}

function tokenise(word: string, multigraphs: readonly string[]): string[] {
  const graphemes: string[] = [];
  for (let at = 0; at < word.length;) {
    const next =
      multigraphs.find((each) => word.startsWith(each, at)) ??
      String.fromCodePoint(word.codePointAt(at) ?? 0);
    graphemes.push(next);
    at += next.length;
  }
  return graphemes;
}

export function applyRules(rules: Rules, word: string): string {
  if (word.length > MAX_WORD_LENGTH) {
    throw new RangeError(`A word may have only ${MAX_WORD_LENGTH} letters.`);
  }
  return applyToGraphemes(rules, tokenise(word.normalize('NFC'), rules.multigraphs)).join('');
}
