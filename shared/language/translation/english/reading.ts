import type { Lexicon } from '../../grammar/lexicon.ts';

/** One way to read the words up to `at`. The likeliest costs least. */
export interface Reading<T> {
  at: number;
  cost: number;
  value: T;
}

/** A sentence being read. */
export interface Source {
  lexicon: Lexicon;
  words: readonly string[];
}

/** How many readings are kept for each place, which is what keeps the search polynomial. */
const BEAM = 3;

export function reading<T>(at: number, value: T, cost = 0): Reading<T> {
  return { at, cost, value };
}

export function prune<T>(readings: readonly Reading<T>[]): Reading<T>[] {
  const kept: number[] = [];
  return readings
    .toSorted((a, b) => a.cost - b.cost)
    .filter(({ at }) => (kept[at] = (kept[at] ?? 0) + 1) <= BEAM);
}

/** Reads on from each reading, adding up the costs. */
export function andThen<A, B>(
  readings: readonly Reading<A>[],
  next: (value: A, at: number) => readonly Reading<B>[],
): Reading<B>[] {
  return prune(
    readings.flatMap(({ at, cost, value }) =>
      next(value, at).map((each) => ({ ...each, cost: each.cost + cost })),
    ),
  );
}

export function mapped<A, B>(
  readings: readonly Reading<A>[],
  map: (value: A) => B,
  extra = 0,
): Reading<B>[] {
  return readings.map(({ at, cost, value }) => reading(at, map(value), cost + extra));
}

/** Takes a step, which must consume a word, any number of times. */
export function repeated<T>(
  from: readonly Reading<T>[],
  step: (value: T, at: number) => readonly Reading<T>[],
): Reading<T>[] {
  let all = [...from];
  for (let latest = from; latest.length > 0;) {
    const found = andThen(latest, step);
    all = prune([...all, ...found]);
    latest = found.filter((each) => all.includes(each));
  }
  return all;
}

/** Works out what stands at each place of a sentence only once. */
export function perPlace<T>(
  read: (source: Source, at: number) => Reading<T>[],
): (source: Source, at: number) => Reading<T>[] {
  const charts = new WeakMap<Source, Reading<T>[][]>();
  return (source, at) => {
    const chart = charts.get(source) ?? [];
    charts.set(source, chart);
    return (chart[at] ??= at < source.words.length ? prune(read(source, at)) : []);
  };
}
