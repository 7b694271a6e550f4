/** A supervisor leaves the app alone after `quit`, and restarts it after a crash or a signal. */
export const EXIT = { quit: 0, crash: 1, usage: 2 } as const;
