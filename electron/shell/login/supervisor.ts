import type { LoginStatus } from '../../../shared/protocol/desk.ts';

/** The system's service that starts the app at log-in, and again after any exit but 0. */
export interface Supervisor {
  status(): LoginStatus;
  enable(): Promise<void>;
  disable(): Promise<void>;
  /** Starts the supervised copy now, if it is switched on and is not running. */
  start(): Promise<unknown>;
}

/** Runs one of the system's programs, and rejects when it fails. */
export type Run = (program: string, args: string[]) => Promise<unknown>;

export const ON: LoginStatus = {
  state: 'on',
  detail: 'Toki Ante starts at log-in, and starts again by itself after a crash.',
};

export const OFF: LoginStatus = {
  state: 'off',
  detail: 'After a power cut or a crash, someone has to open Toki Ante by hand.',
};
