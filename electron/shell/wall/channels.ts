/** All that a screen can say to the main process. */
export const CHANNELS = {
  /** Carries a port. The wall's messages come down it, and their sequence numbers go back up. */
  subscribe: 'wall:subscribe',
  /** Carries whether the screen has drawn a frame of the show since the last beat. */
  beat: 'wall:beat',
} as const;

export const BEAT_MS = 1000;
