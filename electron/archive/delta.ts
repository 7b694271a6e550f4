import { z } from 'zod';
import { type Language, languageSchema } from '../../shared/language/language.ts';
import { type Stage, stageSchema, type Word, wordSchema } from '../../shared/language/word.ts';

/** A number stands for the stage at that place in the word's earlier lineage. */
const changeSchema = wordSchema
  .extend({ lineage: z.array(z.union([z.int(), stageSchema])) })
  .partial()
  .required({ id: true });
type Change = z.infer<typeof changeSchema>;

/** What differs between two languages. */
export const deltaSchema = z.object({
  fields: languageSchema.omit({ words: true }).partial(),
  /** New words, and any that lost a field. */
  whole: z.array(wordSchema),
  /** By id, each with only the fields that differ. */
  changed: z.array(changeSchema),
  removed: z.array(z.string()),
  /** Every id in order, present only when the words no longer stand oldest first. */
  order: z.array(z.string()).optional(),
});
type Delta = z.infer<typeof deltaSchema>;

/** Comparing identity is enough, since a language is never mutated. */
function differingFields<T extends object>(before: T, after: T): Partial<T> {
  const entries = Object.entries(after).filter(([key, value]) => value !== before[key as keyof T]);
  return Object.fromEntries(entries) as Partial<T>;
}

function hasLostField(before: Word, after: Word): boolean {
  return (Object.keys(before) as (keyof Word)[]).some((key) => after[key] === undefined);
}

function changeBetween(before: Word, after: Word): Change {
  const { lineage, ...fields } = differingFields(before, after);
  const brief = (stage: Stage): Stage | number =>
    before.lineage.includes(stage) ? before.lineage.indexOf(stage) : stage;
  return { ...fields, id: after.id, ...(lineage && { lineage: lineage.map(brief) }) };
}

function withChange(word: Word, { lineage = [], ...fields }: Change): Word {
  const [first, ...later] = lineage.flatMap((stage) =>
    typeof stage === 'number' ? (word.lineage[stage] ?? []) : stage,
  );
  return { ...word, ...fields, lineage: first ? [first, ...later] : word.lineage };
}

export function deltaBetween(before: Language, after: Language): Delta {
  const earlier = new Map(before.words.map((word) => [word.id, word]));
  const order = after.words.map(({ id }) => id);
  const living = new Set(order);
  const { words, ...fields } = differingFields(before, after);
  const added = after.words.filter(({ id }) => !earlier.has(id));
  const implied = [...before.words.filter(({ id }) => living.has(id)), ...added];
  const whole: Word[] = [];
  const changed: Change[] = [];
  for (const word of after.words) {
    const was = earlier.get(word.id);
    if (was === word) continue;
    if (!was || hasLostField(was, word)) whole.push(word);
    else changed.push(changeBetween(was, word));
  }
  return {
    fields,
    whole,
    changed,
    removed: [...earlier.keys()].filter((id) => !living.has(id)),
    ...(implied.every(({ id }, at) => id === order[at]) ? {} : { order }),
  };
}

export function applyDelta(before: Language, delta: Delta): Language {
  const words = new Map([...before.words, ...delta.whole].map((word) => [word.id, word]));
  for (const id of delta.removed) words.delete(id);
  for (const change of delta.changed) {
    const word = words.get(change.id);
    if (word) words.set(word.id, withChange(word, change));
  }
  const ordered = delta.order?.flatMap((id) => words.get(id) ?? []) ?? [...words.values()];
  return { ...before, ...delta.fields, words: ordered };
}
