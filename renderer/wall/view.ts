import type { Entry, WallState, WallWord } from '../../shared/protocol/wall.ts';
import { seat, type Place } from './places.ts';

/** The wall's slow pulse. Beats are counted from the clock, so separate windows move together. */
export const BEAT_MILLISECONDS = 1200;

/** A word holds the centre for at least the first of these, and at most the second. */
const SHORTEST_GAZE = 6;
const LONGEST_GAZE = 12;

/** A prime above any dictionary's size: stepping by it visits every word before repeating one. */
const STRIDE = 7919;

export type Decision = Extract<Entry, { kind: 'decision' }>;

/** The wall's state, and what a window works out from having watched it. */
export interface View {
  wall: WallState;
  words: ReadonlyMap<string, WallWord>;
  places: readonly Place[];
  beat: number;
  /** Beats since the agents last said or did anything. */
  quiet: number;
  /** The word in the centre, and the word last spoken when it was chosen. */
  gaze: { wordId: string | undefined; heard: string | undefined; since: number };
}

/** The item whose turn it is, in an order that wanders over the list. */
export function wander<T>(items: readonly T[], turn: number): T | undefined {
  return items[(turn * STRIDE) % items.length];
}

/** The change that has just been made, for as long as the wall dwells on it. */
export function freshDecision(wall: WallState): Decision | null {
  const last = wall.entries.at(-1);
  return last?.kind === 'decision' && last.change.applied && !wall.finale ? last : null;
}

/** The place of the shortest sentence of the passage that the fresh decision has changed. */
export function rewrittenSentence(wall: WallState): number | undefined {
  const before = freshDecision(wall)?.replaced.passage;
  if (!before) return undefined;
  return wall.language.passage
    .flatMap(({ text }, at) => (text === before[at]?.text ? [] : { at, length: text.length }))
    .sort((a, b) => a.length - b.length)[0]?.at;
}

function gazeAt(wall: WallState, before: View | null, beat: number): View['gaze'] {
  const heard = wall.spoken.at(-1);
  const onto = (wordId: string | undefined): View['gaze'] => ({
    wordId: wordId ?? wander(wall.language.words, beat)?.id,
    heard,
    since: beat,
  });
  const last = wall.entries.at(-1);
  if (last !== before?.wall.entries.at(-1) && last?.kind !== 'turn') {
    return onto(freshDecision(wall)?.change.effects[0]?.wordId ?? heard);
  }
  if (!before) return onto(heard);
  // The clock can be set back.
  const held = Math.abs(beat - before.gaze.since);
  if (held >= SHORTEST_GAZE && heard !== before.gaze.heard) return onto(heard);
  return held >= LONGEST_GAZE ? onto(undefined) : before.gaze;
}

/** The next view. Whatever has not changed keeps its identity, so that it is not drawn again. */
export function advance(before: View | null, wall: WallState, beat: number): View {
  const sameWords = before?.wall.language.words === wall.language.words;
  const words = sameWords
    ? before.words
    : new Map(wall.language.words.map((word) => [word.id, word]));
  const isQuiet = before?.wall.entries === wall.entries && before.wall.phase === wall.phase;
  return {
    wall,
    words,
    places: sameWords ? before.places : seat(before?.places ?? [], words, wall.generation),
    beat,
    quiet: isQuiet ? before.quiet + Number(beat !== before.beat) : 0,
    gaze: gazeAt(wall, before, beat),
  };
}
