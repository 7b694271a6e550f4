/** All that a screen can say to the main process. */
export const CHANNELS = {
  /** Carries a port. Parcels come down it, and their sequence numbers go back up. */
  subscribe: 'wall:subscribe',
  /** Carries whether the screen has drawn a frame of the show since the last beat. */
  beat: 'wall:beat',
} as const;

/** A message as JSON: text crosses into the page many times faster than a tree of objects. */
export interface Parcel {
  json: string;
  /** Null for the afterimage, which is no part of the sequence. */
  sequence: number | null;
}

export const BEAT_MS = 1000;
