import { memo } from '../memo.ts';
import { spell } from '../sounds/spelling.ts';
import type { Word } from '../word.ts';

const IN_ASCII: Readonly<Record<string, string>> = { ʻ: 'q', ŋ: 'ng', ñ: 'ny' };

function asciiRoot({ form }: Word): string {
  return spell(form)
    .replace(/[ʻŋñ]/g, (letter) => IN_ASCII[letter] ?? letter)
    .normalize('NFD')
    .replace(/[^a-z]/g, '');
}

/**
 * Each word's ASCII symbol, by its id: `lg_entity_kili`. Where two words would share one, the
 * younger is numbered: `lg_entity_kili2`.
 */
export const symbolsOf = memo((words: readonly Word[]): ReadonlyMap<string, string> => {
  const counts = new Map<string, number>();
  return new Map(
    words.map((word) => {
      const symbol = `lg_${word.class}_${asciiRoot(word)}`;
      const count = (counts.get(symbol) ?? 0) + 1;
      counts.set(symbol, count);
      return [word.id, count === 1 ? symbol : `${symbol}${count}`];
    }),
  );
});
