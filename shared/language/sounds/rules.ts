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
  end: number;
  choices: Choices;
}

const ANYWHERE: readonly Environment[] = [{ before: [], after: [] }];

/** The most graphemes that a sequence can match. */
function reachOf(sequence: Sequence): number {
  return sequence.reduce((sum, lexeme) => {
    if (lexeme.kind === 'grapheme') return sum + 1;
    const ways = lexeme.kind === 'optional' ? [lexeme.body] : lexeme.members;
    return sum + Math.max(...ways.map(reachOf));
  }, 0);
}

const noChoices = (): Choices => ({ category: [], optional: [] });

/** Whether it holds around a target, looking no further back than `fence`. */
type Surroundings = (word: Word, start: number, end: number, fence: number) => boolean;

function compileEnvironment(environment: Environment): Surroundings {
  const [before, after] = [compile(environment.before), compile(environment.after)];
  const reach = reachOf(environment.before);
  return (word, start, end, fence) => {
    if (!after(word, end, noChoices(), () => true)) return false;
    for (let from = Math.max(fence, start - reach); from <= start; from++) {
      if (before(word, from, noChoices(), (at) => at === start)) return true;
    }
    return false;
  };
}

function compileRule(rule: Rule): (word: Word, start: number, fence: number) => Match | null {
  const target = compile(rule.target);
  const places = rule.environments.length > 0 ? rule.environments : ANYWHERE;
  const environments = places.map(compileEnvironment);
  const exceptions = rule.exceptions.map(compileEnvironment);
  return (word, start, fence) => {
    const match: Match = { end: start, choices: noChoices() };
    const found = target(word, start, match.choices, (end) => {
      match.end = end;
      // An empty match before the opening edge would be outside the word.
      if (end === 0) return false;
      return environments.some((holds) => holds(word, start, end, fence));
    });
    if (!found) return null;
    const isExcepted = (end: number): boolean =>
      exceptions.some((holds) => holds(word, start, end, 0));
    return exceptions.length > 0 && target(word, start, noChoices(), isExcepted) ? null : match;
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
 * the target, so it cannot loop. No context spans a place where the rule has deleted, or
 * "C / / # _" would eat a whole cluster.
 */
function applyRule(rule: Rule, graphemes: Word): Word {
  if (triggersOf(rule)?.some((trigger) => graphemes.includes(trigger)) === false) return graphemes;
  const matchAt = matcherOf(rule);
  const word = [EDGE, ...graphemes, EDGE];
  let fence = 0;
  let changed = false;
  for (let start = 0; start < word.length;) {
    const match = matchAt(word, start, fence);
    if (!match) {
      start++;
      continue;
    }
    const made = produce(rule.replacement, match.choices, rule);
    word.splice(start, match.end - start, ...made);
    if (word.length > MAX_WORD_LENGTH + 2) {
      throw new RuleError(
        rule.line,
        1,
        `this rule makes a word of over ${MAX_WORD_LENGTH} letters`,
      );
    }
    changed = true;
    if (made.length === 0) fence = start;
    start += made.length + Number(match.end === start);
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
