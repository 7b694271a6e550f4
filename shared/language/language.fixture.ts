import { atOnce } from '../pauses.ts';
import { createRandom } from '../random.ts';
import { applyChange, beginGeneration } from './apply.ts';
import type { ChangeContext, ChangeRecord, EntryChange } from './change.ts';
import type { Language } from './language.ts';
import { LAYER_RULES } from './layer-rules.ts';
import type { Layer } from './layers.ts';
import { spell } from './sounds/spelling.ts';
import { tokiPona } from './start.ts';
import type { Word } from './word.ts';

export const FIRST = beginGeneration(tokiPona());

export function contextFor(inherited: Language, seed = 'test'): ChangeContext {
  const random = createRandom(`${seed}/${inherited.generation}`);
  return { random, isBanned: () => false, inherited };
}

export function withLaw(rule: string, language = FIRST, context = contextFor(language)) {
  return atOnce(applyChange(language, 'phonetics', { kind: 'sound-law', rule }, context));
}

export function withEntry(
  fields: Partial<EntryChange>,
  language = FIRST,
  context = contextFor(language),
) {
  const blank = { word: '', definition: '', remove: false, class: 'entity', parts: [] } as const;
  return atOnce(
    applyChange(language, 'dictionary', { kind: 'entry', ...blank, ...fields }, context),
  );
}

export function wordOf({ words }: Language, idOrGloss: string): Word {
  const word = words.find(({ id, glosses }) => id === idOrGloss || glosses[0] === idOrGloss);
  if (!word) throw new Error(`There is no word for ${idOrGloss}.`);
  return word;
}

export const spellingOf = (language: Language, idOrGloss: string): string =>
  spell(wordOf(language, idOrGloss).form);

interface Step {
  name: string;
  record: ChangeRecord;
  language: Language;
}

function firstAccepted<L extends Layer>(language: Language, layer: L, context: ChangeContext) {
  for (const suggestion of LAYER_RULES[layer].suggest(language, context)) {
    if (!suggestion) continue;
    const outcome = atOnce(applyChange(language, layer, suggestion.change, context));
    if (outcome.record.applied) return { name: suggestion.name, ...outcome };
  }
  return undefined;
}

/** Adopts the best suggestion in each of the layers, generation after generation. */
export function drift(from: Language, layers: Layer[], generations: number, seed: string): Step[] {
  const steps: Step[] = [];
  let language = from;
  for (let count = 0; count < generations; count++) {
    language = beginGeneration(language);
    const context = contextFor(language, seed);
    for (const layer of layers) {
      const step = firstAccepted(language, layer, context);
      if (step) steps.push(step);
      language = step?.language ?? language;
    }
  }
  return steps;
}
