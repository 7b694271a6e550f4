import type { ExhibitStatus } from '../../shared/protocol/operator.ts';
import type { WallWord } from '../../shared/protocol/wall.ts';

const BLANK = '——';

/** The fields of the wall's state and events whose text is shown. All others hold ids and names. */
const SHOWN_FIELDS = new Set([
  ...[
    'text',
    'spelling',
    'cause',
    'definition',
    'question',
    'reason',
    'summary',
    'before',
    'after',
  ],
  ...['phonetics', 'grammar', 'dictionary', 'logography'],
]);

export type Censor = <T>(shown: T) => T;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Takes struck words and turns out of anything bound for the wall, wherever they occur in it. */
export function createCensor(struck: ExhibitStatus['struck'], words: readonly WallWord[]): Censor {
  if (struck.words.length + struck.turns.length === 0) return (shown) => shown;
  const ids = new Set<unknown>([...struck.words, ...struck.turns]);
  const spellings = words
    .filter(({ id }) => ids.has(id))
    .flatMap(({ spelling, lineage }) => [spelling, ...lineage.map((stage) => stage.spelling)]);
  const pattern = new RegExp(
    `(?<![\\p{L}\\p{M}])(?:${spellings.map(escaped).join('|') || '(?!)'})(?![\\p{L}\\p{M}])`,
    'giu',
  );

  const isStruck = (item: unknown): boolean =>
    typeof item === 'object' && item !== null && 'id' in item && ids.has(item.id);

  function cleaned(value: unknown, field: string): unknown {
    if (typeof value === 'string')
      return SHOWN_FIELDS.has(field) ? value.replace(pattern, BLANK) : value;
    if (Array.isArray(value))
      return value.filter((item) => !isStruck(item)).map((item) => cleaned(item, ''));
    if (typeof value !== 'object' || value === null) return value;
    // An inflected form is known by its id rather than by its spelling.
    if ('wordId' in value && 'text' in value && ids.has(value.wordId)) {
      return { ...value, text: String(value.text).replace(/\S+/g, BLANK) };
    }
    return Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [key, cleaned(inner, key)]),
    );
  }

  return <T>(shown: T): T => cleaned(shown, '') as T;
}
