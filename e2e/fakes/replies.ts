import type { JsonSchema } from '../../electron/models/providers/dialects.ts';
import type { Random } from '../../shared/random.ts';

const OPENINGS = [
  'Listen.',
  'Consider it once more.',
  'I am not persuaded.',
  'Very well.',
  'Perhaps.',
];
const CLAIMS = [
  'A child would learn *telo* sooner if it were shorter.',
  'We say *toki* so often that it is bound to wear down.',
  'Nobody across a market could tell *suno* from *sona*.',
  'The old form of *kili* has served us well.',
  'What happens to *jan* will happen to *tomo* in the end.',
  'A language that never moves has no speakers.',
  'Each small saving costs the listener something.',
];
const CLOSINGS = [
  'Shall we try it?',
  'Let the scribe write it down.',
  'What would we lose?',
  'I can live with that.',
];
const MEANINGS = ['river', 'lantern', 'harvest', 'promise', 'shadow', 'bridge', 'thunder', 'nest'];

export function inventTurn(random: Random): string {
  const claims = random.shuffle(CLAIMS).slice(0, 2);
  return [random.pick(OPENINGS), ...claims, random.pick(CLOSINGS)].join(' ');
}

function inventDrawing(random: Random): string {
  const point = () => `${random.integer(2, 18) * 5} ${random.integer(2, 18) * 5}`;
  const circle = `<circle cx="50" cy="${random.integer(35, 65)}" r="${random.integer(15, 30)}"/>`;
  return `<svg viewBox="0 0 100 100">${circle}<path d="M${point()} L${point()} L${point()}"/></svg>`;
}

/** The field's name is the only clue to what would make sense in it. */
function inventString(field: string, random: Random): string {
  const syllable = () => random.pick([...'ptksmnl']) + random.pick([...'aeou']);
  if (/svg|drawing/i.test(field)) return inventDrawing(random);
  if (/^(word|parts)$/i.test(field)) return syllable() + syllable() + syllable();
  if (/definition|meaning|gloss/i.test(field)) return random.pick(MEANINGS);
  return random.pick(CLAIMS);
}

export function inventValue(schema: JsonSchema, random: Random, field = ''): unknown {
  if (schema.anyOf) return inventValue(random.pick(schema.anyOf), random, field);
  if (schema.enum) return random.pick(schema.enum);
  switch ([schema.type].flat()[0]) {
    case 'object':
      return Object.fromEntries(
        Object.entries(schema.properties ?? {}).map(([name, shape]) => [
          name,
          inventValue(shape, random, name),
        ]),
      );
    case 'array': {
      const wanted = Math.max(schema.minItems ?? 0, field === 'parts' ? 0 : 1);
      const length = Math.min(wanted, schema.maxItems ?? wanted);
      return Array.from({ length }, () => inventValue(schema.items ?? {}, random, field));
    }
    case 'string':
      return inventString(field, random)
        .padEnd(schema.minLength ?? 0, 'a')
        .slice(0, schema.maxLength);
    case 'integer':
    case 'number':
      return random.integer(
        Math.ceil(schema.minimum ?? 1),
        Math.floor(schema.maximum ?? schema.minimum ?? 1),
      );
    case 'boolean':
      return field !== 'remove' && random.chance(0.5);
    default:
      return null;
  }
}
