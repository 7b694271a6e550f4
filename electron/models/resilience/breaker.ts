import type { Clock } from '../../support/clock.ts';
import type { FailureKind, ModelFailure } from '../failure.ts';

const SECOND = 1000;
const MINUTE = 60 * SECOND;

/** A provider that wants a longer wait than this gets it while another model speaks. */
const LONGEST_RETRY_WAIT = 20 * SECOND;
const LONGEST_REST = 24 * 60 * MINUTE;

interface Policy {
  /** Attempts at one request. */
  attempts: number;
  /** Requests given up in a row before the model is rested. */
  strikes: number;
  /** The first rest and the longest. Each is twice the last until the model answers again. */
  rest: readonly [number, number];
}

const poor: Policy = { attempts: 4, strikes: 3, rest: [30 * SECOND, 10 * MINUTE] };
const passing: Policy = { attempts: 3, strikes: 1, rest: [5 * SECOND, 2 * MINUTE] };
/** Asking again is free, and the cure can come at any moment. */
const awaited: Policy = { attempts: 1, strikes: 1, rest: [5 * SECOND, 30 * SECOND] };
const lasting: Policy = { attempts: 1, strikes: 1, rest: [MINUTE, 15 * MINUTE] };

const POLICIES: Record<FailureKind, Policy> = {
  blank: poor,
  'cut-off': poor,
  looping: poor,
  refused: { ...poor, attempts: 2 },
  broken: passing,
  busy: passing,
  unreachable: { ...awaited, attempts: 3 },
  slow: { attempts: 2, strikes: 1, rest: [15 * SECOND, 10 * MINUTE] },
  rejected: { ...lasting, strikes: 2 },
  'bad-key': lasting,
  'no-credit': lasting,
  quota: lasting,
  budget: awaited,
  missing: awaited,
  'none-suitable': awaited,
  'no-key': awaited,
  misconfigured: awaited,
};

/** Milliseconds to wait before another attempt, or undefined if the request should be given up. */
export function retryDelay(failure: ModelFailure, attemptsMade: number): number | undefined {
  const policy = POLICIES[failure.kind];
  if (attemptsMade >= policy.attempts) return undefined;
  // A poor reply is no sign of load, so waiting would not help.
  const backOff = policy.rest === poor.rest ? 0 : SECOND * 2 ** (attemptsMade - 1);
  const delay = Math.max(backOff, failure.particulars.retryAfter ?? 0);
  return delay <= LONGEST_RETRY_WAIT ? delay : undefined;
}

/** Keeps requests away from a failing model, and says when it is worth another try. */
export class Breaker {
  readonly #clock: Clock;
  #strikes = 0;
  #rests = 0;
  #restsUntil: number | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get isOpen(): boolean {
    return this.#restsUntil !== undefined;
  }

  get isDueForTrial(): boolean {
    return this.#restsUntil !== undefined && this.#clock.elapsed() >= this.#restsUntil;
  }

  recordFailure({ kind, particulars }: ModelFailure): void {
    const { strikes, rest } = POLICIES[kind];
    if (++this.#strikes < strikes) return;
    const backOff = Math.min(rest[0] * 2 ** this.#rests++, rest[1]);
    const asked = Math.min(particulars.retryAfter ?? 0, LONGEST_REST);
    this.#restsUntil = this.#clock.elapsed() + Math.max(backOff, asked);
  }

  /** After a trial. Past failures still count, so a model that passes only trials rests longer. */
  close(): void {
    this.#restsUntil = undefined;
  }

  recordSuccess(): void {
    this.#strikes = this.#rests = 0;
    this.close();
  }
}
