import type { WallWord } from '../../shared/protocol/wall.ts';

/** A word's place on the dictionary wall, which it keeps for life. */
export interface Place {
  word: WallWord;
  /** Set once the word has gone. Its trace stays until a later generation needs the place. */
  goneSince?: number;
}

/** Past this share of traces, the living close ranks. */
const MAX_GONE_SHARE = 0.1;

/** Seats the living words without moving any that already have a place. */
export function seat(
  places: readonly Place[],
  words: ReadonlyMap<string, WallWord>,
  generation: number,
): readonly Place[] {
  const seated = new Set(places.map(({ word }) => word.id));
  const newcomers = [...words.values()].filter(({ id }) => !seated.has(id));
  const isFree = ({ goneSince }: Place): boolean =>
    goneSince !== undefined && goneSince < generation;

  const kept = places.map((place): Place => {
    const word = words.get(place.word.id) ?? (isFree(place) ? newcomers.shift() : undefined);
    return word ? { word } : { goneSince: generation, ...place };
  });
  const all = [...kept, ...newcomers.map((word) => ({ word }))];
  const isSparse = all.filter(isFree).length > all.length * MAX_GONE_SHARE;
  return isSparse ? all.filter((place) => !isFree(place)) : all;
}
