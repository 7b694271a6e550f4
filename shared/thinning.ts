/**
 * Adds a moment to a bounded history. When it is full, the first and the last stay and whichever
 * lies closest between its neighbours goes, so the rest stay spread over the whole run.
 */
export function withMoment<T extends { generation: number }>(
  history: readonly T[],
  latest: T,
  limit: number,
): T[] {
  const all = [...history.filter(({ generation }) => generation < latest.generation), latest];
  if (all.length <= limit) return all;
  const spans = all.map(
    (_, at) => (all[at + 1]?.generation ?? Infinity) - (all[at - 1]?.generation ?? -Infinity),
  );
  return all.toSpliced(spans.indexOf(Math.min(...spans)), 1);
}
