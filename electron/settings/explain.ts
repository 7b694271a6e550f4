import { distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { settingsSchema } from '../../shared/protocol/settings.ts';
import type { Path } from './toml.ts';

/** A mistake that has not been given its line yet. */
export interface Fault {
  path: Path;
  cause: string;
}

const KINDS: Record<string, string> = {
  string: 'text in "quotation marks"',
  number: 'a number, without quotation marks',
  int: 'a whole number',
  boolean: 'true or false, without quotation marks',
  array: 'a list in square brackets, such as ["one", "two"]',
};

export const nameOf = (path: Path): string =>
  path.filter((key) => typeof key === 'string').join('.');

/** Offers the nearest of the known words, or all of them when none is near. */
export function suggest(word: string, known: readonly string[]): string {
  const typed = word.toLowerCase().slice(0, 60);
  const gap = (other: string): number =>
    typed.length > 2 && other.startsWith(typed) ? 1 : distance(typed, other);
  const [nearest] = known.toSorted((a, b) => gap(a) - gap(b));
  return nearest && gap(nearest) <= Math.max(2, nearest.length / 3)
    ? `Did you mean ${nearest}?`
    : `The choices are ${known.join(', ')}`;
}

function keysAt(schema: unknown, path: Path): string[] {
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault) {
    return keysAt(schema.unwrap(), path);
  }
  const [key, ...rest] = path;
  if (schema instanceof z.ZodObject) {
    return key === undefined ? Object.keys(schema.shape) : keysAt(schema.shape[key], rest);
  }
  if (!(schema instanceof z.ZodRecord)) return [];
  if (key !== undefined) return keysAt(schema.valueType, rest);
  return schema.keyType instanceof z.ZodEnum ? schema.keyType.options.map(String) : [];
}

function unknownKey(table: Path, key: string): Fault {
  const path = [...table, key];
  const home = keysAt(settingsSchema, []).find((name) =>
    keysAt(settingsSchema, [name]).includes(key),
  );
  let hint = suggest(key, keysAt(settingsSchema, table));
  if (home) hint = `It belongs under [${home}]`;
  if (/(^|_|api)(keys?|token|secret)$/i.test(key)) {
    hint = 'API keys go in the operator window or in keys.toml, never in this file';
  }
  return { path, cause: `${nameOf(path).slice(0, 80)} is not a setting. ${hint}` };
}

function demandOf(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_type') return `be ${KINDS[issue.expected] ?? 'a [heading]'}`;
  if (issue.code === 'invalid_value') {
    const choices = issue.values.map((value) => JSON.stringify(value)).join(', ');
    return issue.values.length > 1
      ? `be one of ${choices}, in small letters`
      : `be ${choices}, without quotation marks`;
  }
  if (issue.code !== 'too_big' && issue.code !== 'too_small') return 'be written another way';
  const lower = issue.inclusive ? 'at least' : 'more than';
  const bound = issue.code === 'too_big' ? `at most ${issue.maximum}` : `${lower} ${issue.minimum}`;
  if (issue.origin === 'string') return `be ${bound} characters long`;
  return issue.origin === 'array' ? `list ${bound}` : `be ${bound}`;
}

/** Says in plain words what the schema refused. */
export function explain(issue: z.core.$ZodIssue): Fault[] {
  const path = issue.path.filter((key) => typeof key !== 'symbol');
  if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => unknownKey(path, key));
  if (issue.code === 'invalid_key') return [unknownKey(path.slice(0, -1), String(path.at(-1)))];
  const subject = typeof path.at(-1) === 'number' ? `each item of ${nameOf(path)}` : nameOf(path);
  return [{ path, cause: `${subject} must ${demandOf(issue)}` }];
}
