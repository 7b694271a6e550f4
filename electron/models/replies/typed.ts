import { jsonrepair } from 'jsonrepair';
import type { z } from 'zod';
import { InvalidReply } from '../failure.ts';
import { choicesOf, type JsonSchema, jsonSchemaOf } from '../providers/dialects.ts';
import { withoutThinking } from './thinking.ts';
import { spokenPart } from './turn.ts';

const DEEPEST_NESTING = 32;
const MOST_CANDIDATES = 24;
const LONGEST_COMPLAINT = 280;

type Clean = (text: string) => string;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Where the bracket at `start` closes. A value that never closes was cut off, and is not mended. */
function endOfValue(text: string, start: number): number | undefined {
  let depth = 0;
  let quoted = false;
  for (let at = start; at < text.length && depth <= DEEPEST_NESTING; at++) {
    const character = text.charAt(at);
    if (character === '\\') at++;
    else if (character === '"') quoted = !quoted;
    else if (!quoted && '{['.includes(character)) depth++;
    else if (!quoted && '}]'.includes(character) && --depth === 0) return at + 1;
  }
  return undefined;
}

/** Each bracketed stretch of a reply that can be read as JSON, whatever prose or fence is around it. */
function valuesIn(text: string): unknown[] {
  const values: unknown[] = [];
  const opening = /\{(?=\s*(?:["'“}/]|\w+\s*:))|\[(?=\s*[{"'\]])/g;
  for (let tried = 0; tried < MOST_CANDIDATES; tried++) {
    const start = opening.exec(text)?.index;
    const end = start === undefined ? undefined : endOfValue(text, start);
    if (end === undefined) break;
    opening.lastIndex = end;
    try {
      values.push(JSON.parse(jsonrepair(text.slice(start, end))));
    } catch {
      // Prose that only looked like JSON.
    }
  }
  return values;
}

const loosely = (value: unknown): string =>
  String(value)
    .toLowerCase()
    .replace(/[\s_.-]/g, '');

function conformFields(value: object, schema: JsonSchema, clean: Clean): unknown {
  const known = Object.entries(schema.properties ?? {});
  const fields = Object.entries(value).flatMap(([written, field]): [string, unknown][] => {
    const [name, shape] = known.find(([key]) => loosely(key) === loosely(written)) ?? [written, {}];
    // Models write null for a field that they could have left out.
    const omitted = field === null && !schema.required?.includes(name);
    return omitted ? [] : [[name, conform(field, shape, clean)]];
  });
  return Object.fromEntries(fields);
}

/** Mends slips that leave no doubt about what was meant, and cleans every free string. */
export function conform(value: unknown, schema: JsonSchema, clean: Clean): unknown {
  const choices = choicesOf(schema);
  if (choices) {
    const alike = choices.filter((choice) => loosely(choice) === loosely(value));
    return alike.length === 1 ? alike[0] : value;
  }
  if (Array.isArray(value)) return value.map((item) => conform(item, schema.items ?? {}, clean));
  if (schema.type === 'array' && value !== undefined)
    return value === null || value === '' ? [] : [conform(value, schema.items ?? {}, clean)];
  if (isRecord(value)) return conformFields(value, schema, clean);
  if (typeof value !== 'string') return value;
  if (schema.type === 'boolean' && /^(true|false)$/i.test(value)) return loosely(value) === 'true';
  const numeric = schema.type === 'integer' || schema.type === 'number';
  return numeric && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : clean(value);
}

/** The value as it came, then with the wrapper that it may lack, or without one it should not have. */
function arrangementsOf(value: unknown, schema: JsonSchema): unknown[] {
  const lists = Object.entries(schema.properties ?? {}).filter(([, { type }]) => type === 'array');
  const wrapped = lists.length === 1 ? lists.map(([name]) => ({ [name]: value })) : [];
  const inner: unknown[] = isRecord(value) || Array.isArray(value) ? Object.values(value) : [];
  const unwrapped = inner.length === 1 ? inner : [];
  return Array.isArray(value)
    ? [...wrapped, ...unwrapped, value]
    : [value, ...unwrapped, ...wrapped];
}

function complaintOf({ issues }: z.ZodError): string {
  const faults = issues
    .slice(0, 3)
    .map(({ path, message }) => `${path.join('.') || 'the reply'}: ${message.slice(0, 120)}`);
  return faults.join('; ').slice(0, LONGEST_COMPLAINT);
}

/** Finds, repairs, cleans and checks the value in a finished reply. */
export function readTyped<T>(reply: string, schema: z.ZodType<T>, mask: Clean): T {
  const shape = jsonSchemaOf(schema);
  const clean: Clean = (text) => mask(withoutThinking(text));
  // A tag inside one of a whole value's strings must not take the rest of the value with it.
  const whole = reply.trim();
  const bare = whole.startsWith('{') && endOfValue(whole, 0) === whole.length;
  let complaint: string | undefined;
  // A model that quotes an example before it answers has its answer last.
  for (const value of valuesIn(bare ? whole : spokenPart(reply)).reverse())
    for (const arrangement of arrangementsOf(value, shape)) {
      const result = schema.safeParse(conform(arrangement, shape, clean));
      if (result.success) return result.data;
      complaint ??= complaintOf(result.error);
    }
  throw new InvalidReply(complaint ?? 'it held no complete JSON object');
}
