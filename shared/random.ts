import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export interface Random {
  /** From 0 up to, but not including, 1. */
  fraction(): number;
  /** Both ends included. */
  integer(min: number, max: number): number;
  chance(probability: number): boolean;
  pick<T>(items: readonly T[]): T;
  weighted<T>(items: readonly T[], weigh: (item: T) => number): T;
  shuffle<T>(items: readonly T[]): T[];
  /** A stream that depends on the seed and the label only, not on what was drawn before. */
  fork(label: string): Random;
}

function fnv1a(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

function itemAt<T>(items: readonly T[], index: number): T {
  if (items.length === 0) throw new RangeError('There is nothing to choose from.');
  return items[index] as T;
}

export function createRandom(seed: string): Random {
  const generator = xoroshiro128plus(fnv1a(seed));
  // The first outputs of neighbouring seeds are alike.
  for (let discarded = 0; discarded < 8; discarded++) generator.next();
  const fraction = (): number => uniformFloat64(generator);
  const integer = (min: number, max: number): number => uniformInt(generator, min, max);
  return {
    fraction,
    integer,
    chance: (probability) => fraction() < probability,
    pick: (items) => itemAt(items, integer(0, Math.max(0, items.length - 1))),
    weighted(items, weigh) {
      const weights = items.map(weigh);
      let left = fraction() * weights.reduce((sum, weight) => sum + weight, 0);
      const index = weights.findIndex((weight) => (left -= weight) < 0);
      return itemAt(items, Math.max(0, index));
    },
    shuffle: (items) =>
      items
        .map((item) => ({ item, rank: fraction() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ item }) => item),
    fork: (label) => createRandom(`${seed}/${label}`),
  };
}
