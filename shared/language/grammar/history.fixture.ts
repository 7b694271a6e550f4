import { createRandom } from '../../random.ts';
import { applyChange, beginGeneration } from '../apply.ts';
import type { ChangeRecord } from '../change.ts';
import type { Language } from '../language.ts';
import { LAYER_RULES } from '../layer-rules.ts';
import type { Layer } from '../layers.ts';
import { tokiPona } from '../start.ts';

export interface Era {
  language: Language;
  /** Every change that was tried in this generation, refused or not. */
  records: ChangeRecord[];
}

/** Takes each layer's first suggestion that the gate accepts, with no debate. */
export function* history(
  seed: string,
  generations: number,
  from: Language = tokiPona(),
  layers: readonly Layer[] = ['phonetics', 'grammar', 'dictionary'],
): Generator<Era> {
  let language = from;
  while (language.generation < generations) {
    const inherited = language;
    const records: ChangeRecord[] = [];
    language = beginGeneration(language);
    for (const layer of layers) {
      const random = createRandom(`${seed}/${language.generation}/${layer}`);
      const context = { random, inherited, isBanned: () => false };
      for (const { change } of LAYER_RULES[layer].suggest(language, context)) {
        const result = applyChange(language, layer, change, context);
        records.push(result.record);
        language = result.language;
        if (result.record.applied) break;
      }
    }
    yield { language, records };
  }
}
