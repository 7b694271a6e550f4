/** What a language must stay within to remain one. */
export const BOUNDS = {
  words: { least: 120, most: 600 },
  /** In sounds. */
  meanLength: { least: 3, most: 8 },
  sounds: { least: 10, most: 40 },
  distinctShare: 0.95,
  /** Of the forms that a generation inherits. */
  changedShare: 0.35,
  /** In sounds. */
  wordLength: 12,
  /** How many kinds of cluster and of vowel sequence the phonotactics may list in all. */
  sequences: 120,
  /** In characters. */
  specification: 6000,
  note: 400,
} as const;

/** How many of so many inherited words one generation may change. Even a tiny list can move. */
export function mostChanged(wordCount: number): number {
  return Math.max(1, Math.floor(wordCount * BOUNDS.changedShare));
}
