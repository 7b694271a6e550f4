import type { ExhibitStatus } from '../../shared/protocol/operator.ts';
import type { Clock } from '../support/clock.ts';
import type { Log, ProblemReporter } from '../support/reporting.ts';

export type DatedProblem = ExhibitStatus['problems'][number];

export interface Problems extends ProblemReporter {
  /** Open problems and then lately ended ones, each newest first. */
  list(): DatedProblem[];
  /** Returns a way to stop. */
  onChange(listener: () => void): () => void;
}

const MAX_OPEN = 50;
const MAX_ENDED = 20;

/** Raising an open problem in other words rewords it and keeps its date. */
export function createProblems(clock: Clock, log?: Log): Problems {
  let open: DatedProblem[] = [];
  let ended: DatedProblem[] = [];
  const listeners = new Set<() => void>();

  function announce(): void {
    for (const listener of [...listeners]) listener();
  }

  return {
    raise({ key, message, remedy }) {
      const known = open.find((problem) => problem.key === key);
      if (known?.message === message && known.remedy === remedy) return;
      const problem = { key, message, remedy, since: known?.since ?? clock.now() };
      open = known
        ? open.map((other) => (other === known ? problem : other))
        : [problem, ...open].slice(0, MAX_OPEN);
      ended = ended.filter((other) => other.key !== key);
      log?.warn(`${message} ${remedy}`);
      announce();
    },
    clear(key) {
      const known = open.find((problem) => problem.key === key);
      if (!known) return;
      open = open.filter((other) => other !== known);
      ended = [{ ...known, endedAt: clock.now() }, ...ended].slice(0, MAX_ENDED);
      log?.info(`Over: ${known.message}`);
      announce();
    },
    list: () => [...open, ...ended],
    onChange(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
