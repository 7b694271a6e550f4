export type Recall<V> = (key: string, compute: () => V) => V;

/** Remembers results by a key, and forgets them all when it holds `most`. */
export function boundedMemory<V>(most: number): Recall<V> {
  const results = new Map<string, V>();
  return (key, compute) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    if (results.size >= most) results.clear();
    const result = compute();
    results.set(key, result);
    return result;
  };
}
