import { z } from 'zod';
import type { ProviderKind } from '../../../shared/protocol/settings.ts';

/** The part of JSON Schema that replies use. */
export interface JsonSchema {
  type?: string | string[];
  description?: string;
  enum?: unknown[];
  const?: unknown;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: unknown;
  items?: JsonSchema;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
  minimum?: number;
  maximum?: number;
}

type Bound = 'minLength' | 'maxLength' | 'minItems' | 'maxItems' | 'minimum' | 'maximum';

/** The bounds that each provider takes. Null: it takes no schema, and can only be asked for JSON. */
const BOUNDS: Record<ProviderKind, readonly Bound[] | null> = {
  ollama: ['minLength', 'maxLength', 'minItems', 'maxItems', 'minimum', 'maximum'],
  gemini: ['minItems', 'maxItems', 'minimum', 'maximum'],
  openai: [],
  claude: [],
  compatible: [],
  deepseek: null,
};

/** Ollama's grammar compiler refuses this many repetitions. Zod also bounds every plain integer. */
const LARGEST_BOUND = 1999;
const LONGEST_DESCRIPTION = 1400;

const converted = new WeakMap<z.ZodType, JsonSchema>();

export function jsonSchemaOf(schema: z.ZodType): JsonSchema {
  const json =
    converted.get(schema) ??
    (z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) as JsonSchema);
  converted.set(schema, json);
  return json;
}

function boundOf(node: JsonSchema, bound: Bound): number | undefined {
  const value = node[bound];
  return value !== undefined && Math.abs(value) <= LARGEST_BOUND ? value : undefined;
}

export function choicesOf(node: JsonSchema): unknown[] | undefined {
  return node.const === undefined ? node.enum : [node.const];
}

function restrict(node: JsonSchema, bounds: readonly Bound[]): JsonSchema {
  const branches = node.anyOf ?? node.oneOf;
  if (branches) return { anyOf: branches.map((branch) => restrict(branch, bounds)) };
  const kept: JsonSchema = { type: node.type, enum: choicesOf(node) };
  for (const bound of bounds) kept[bound] = boundOf(node, bound);
  if (node.items) kept.items = restrict(node.items, bounds);
  if (!node.properties) return kept;
  const fields = Object.entries(node.properties);
  return {
    ...kept,
    properties: Object.fromEntries(fields.map(([name, field]) => [name, restrict(field, bounds)])),
    required: fields.map(([name]) => name),
    additionalProperties: false,
  };
}

/** The schema as one provider accepts it, or null if it accepts none. */
export function inDialect(schema: JsonSchema, kind: ProviderKind): JsonSchema | null {
  const bounds = BOUNDS[kind];
  return bounds && restrict(schema, bounds);
}

function range(node: JsonSchema, low: Bound, high: Bound, unit: string): string {
  const [least, most] = [boundOf(node, low), boundOf(node, high)];
  if (most === undefined) return '';
  return least === undefined ? ` (at most ${most}${unit})` : ` (${least} to ${most}${unit})`;
}

function sketch(node: JsonSchema, choicesShown: number): string {
  const branches = node.anyOf ?? node.oneOf;
  if (branches) return branches.map((branch) => sketch(branch, choicesShown)).join(' or ');
  const choices = choicesOf(node)?.map((choice) => JSON.stringify(choice));
  if (choices)
    return choices.slice(0, choicesShown).join('|') + (choices.length > choicesShown ? '|…' : '');
  if (node.items)
    return `[${sketch(node.items, choicesShown)}]${range(node, 'minItems', 'maxItems', ' items')}`;
  if (node.properties) {
    const fields = Object.entries(node.properties).map(([name, field]) => {
      const remark = field.description ? ` /* ${field.description} */` : '';
      return `"${name}": ${sketch(field, choicesShown)}${remark}`;
    });
    return `{${fields.join(', ')}}`;
  }
  if (node.type === 'string')
    return `string${range(node, 'minLength', 'maxLength', ' characters')}`;
  return [node.type ?? 'any'].flat().join(' or ') + range(node, 'minimum', 'maximum', '');
}

/** For the prompt: some providers never show the model its schema, and some enforce none. */
export function describeSchema(schema: JsonSchema): string {
  const shapes = [40, 12, 4].map((choicesShown) => sketch(schema, choicesShown));
  const shape = shapes.find(({ length }) => length <= LONGEST_DESCRIPTION) ?? sketch(schema, 2);
  return `Reply with JSON only, in this shape:\n${shape.slice(0, LONGEST_DESCRIPTION)}`;
}
