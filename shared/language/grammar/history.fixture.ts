import { atOnce } from '../../pauses.ts';
import { createRandom } from '../../random.ts';
import { applyChange, beginGeneration } from '../apply.ts';
import type { ChangeRecord } from '../change.ts';
import type { Language } from '../language.ts';
import { LAYER_RULES } from '../layer-rules.ts';
import type { Layer } from '../layers.ts';
import { tokiPona } from '../start.ts';
import { FEATURES } from './features.ts';
import { CLAUSE_ORDERS, grammarChangeSchema } from './grammar.ts';

interface Era {
  language: Language;
  /** Every change that was tried in this generation, refused or not. */
  records: ChangeRecord[];
}

const TOKI_PONA = tokiPona();

/** Takes each layer's first suggestion that the gate accepts, with no debate. */
export function* history(
  seed: string,
  generations: number,
  from: Language = TOKI_PONA,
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
      for (const suggestion of LAYER_RULES[layer].suggest(language, context)) {
        if (!suggestion) continue;
        const result = atOnce(applyChange(language, layer, suggestion.change, context));
        records.push(result.record);
        language = result.language;
        if (result.record.applied) break;
      }
    }
    yield { language, records };
  }
}

/** A change as a model would ask for it: "affix plural after", "renew past after weka". */
export function attempt(language: Language, order: string): Era {
  const next = beginGeneration(language);
  const context = { random: createRandom(order), inherited: language, isBanned: () => false };
  if (order.includes('/')) {
    const law = atOnce(applyChange(next, 'phonetics', { kind: 'sound-law', rule: order }, context));
    return { language: law.language, records: [law.record] };
  }
  const [kind, ...rest] = order.split(' ');
  const among = (list: readonly string[]) => rest.find((each) => list.includes(each));
  const change = grammarChangeSchema.parse({
    kind,
    feature: among(FEATURES) ?? 'plural',
    side: among(['before']) ?? 'after',
    order: among(CLAUSE_ORDERS) ?? 'SVO',
    word: rest[2] ?? '',
  });
  const result = atOnce(applyChange(next, 'grammar', change, context));
  return { language: result.language, records: [result.record] };
}

/** Toki Pona after these changes and sound laws, each of which must be accepted. */
export function after(...orders: string[]): Language {
  return orders.reduce((language, order) => {
    const { language: next, records } = attempt(language, order);
    if (!records[0]?.applied) throw new Error(`"${order}" was refused: ${records[0]?.reason}`);
    return next;
  }, TOKI_PONA);
}
