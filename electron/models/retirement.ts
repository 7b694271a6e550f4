import type { Clock } from '../support/clock.ts';
import type { ProblemReporter } from '../support/reporting.ts';
import { KINDS, type Target } from './providers/catalogue.ts';
import { within } from './resilience/deadline.ts';

const DAY = 24 * 60 * 60 * 1000;
const NOTICE = 45 * DAY;

interface Surroundings {
  clock: Clock;
  problems: ProblemReporter;
}

/** Warns of a model's shutdown before it happens. Only OpenAI publishes the date with its list. */
export class RetirementWatch {
  readonly #target: Target;
  readonly #surroundings: Surroundings;
  readonly #key: string;
  #lookedAt = -Infinity;

  constructor(target: Target, surroundings: Surroundings) {
    this.#target = target;
    this.#surroundings = surroundings;
    this.#key = `model:${target.reference}:retiring`;
  }

  /** Looks in the background, once a day at most. */
  look(signal: AbortSignal): void {
    const now = this.#surroundings.clock.elapsed();
    if (this.#target.kind !== 'openai' || now - this.#lookedAt < DAY) return;
    this.#lookedAt = now;
    // A key may be allowed to chat and not to list, which is no fault.
    within(30, signal, (limited) => this.#check(limited)).catch(() => undefined);
  }

  clear(): void {
    this.#surroundings.problems.clear(this.#key);
  }

  async #check(signal: AbortSignal): Promise<void> {
    const { clock, problems } = this.#surroundings;
    const { kind, model } = this.#target;
    const listed = await (await KINDS[kind].load()).list?.(this.#target, signal);
    const retiresAt = listed?.find(({ name }) => name === model)?.retiresAt;
    if (!retiresAt || retiresAt - clock.now() > NOTICE) {
      this.clear();
      return;
    }
    const day = new Date(retiresAt).toLocaleDateString('en-GB', {
      dateStyle: 'long',
      timeZone: 'UTC',
    });
    problems.raise({
      key: this.#key,
      message: `${KINDS[kind].label} will shut down "${model}" on ${day}.`,
      remedy: 'Name its replacement in the settings before then.',
    });
  }
}
