import type { Clock } from '../support/clock.ts';
import { messageOf } from '../support/reporting.ts';
import type { Log } from '../support/reporting.ts';
import type { DatedProblem, Problems } from './problems.ts';
import { postAlert } from './webhook.ts';
import type { WebhookSettings } from './webhook.ts';

const LOOK_MILLISECONDS = 1000;
const RETRY_MILLISECONDS = 60_000;
const MAX_TRACKED = 100;
const OWN_PROBLEM = 'webhook';

interface Options {
  settings: WebhookSettings;
  problems: Problems;
  clock: Clock;
  log: Log;
}

interface AlertWatch {
  /** Resolves when no message is on its way. */
  settled(): Promise<void>;
  stop(): void;
}

interface Tracked {
  problem: DatedProblem;
  openedAt: number;
  told: boolean;
}

/** Tells the webhook once when a problem has lasted, and once when that problem ends. */
export function watchAlerts({ settings, problems, clock, log }: Options): AlertWatch {
  const tracked = new Map<string, Tracked>();
  const stopping = new AbortController();
  let quietUntil = -Infinity;

  async function post(problem: DatedProblem, state: 'open' | 'ended'): Promise<void> {
    await postAlert(settings, { ...problem, state }, stopping.signal);
    problems.clear(OWN_PROBLEM);
    log.info(`Told the webhook that "${problem.key}" is ${state}.`);
  }

  async function look(): Promise<void> {
    const { webhook, after_minutes } = settings.current().alerts;
    const open = problems.list().filter(({ key, endedAt }) => !endedAt && key !== OWN_PROBLEM);
    for (const problem of open) {
      const known = tracked.get(problem.key) ?? { openedAt: clock.elapsed(), told: false };
      if (tracked.size < MAX_TRACKED) tracked.set(problem.key, { ...known, problem });
    }
    for (const [key, entry] of tracked) {
      const isOpen = open.some((problem) => problem.key === key);
      const canPost = webhook !== '' && clock.elapsed() >= quietUntil;
      if (isOpen) {
        const hasLasted = clock.elapsed() - entry.openedAt >= after_minutes * 60_000;
        if (entry.told || !hasLasted || !canPost) continue;
        await post(entry.problem, 'open');
        entry.told = true;
      } else if (!entry.told || webhook === '') {
        tracked.delete(key);
      } else if (canPost) {
        await post(entry.problem, 'ended');
        tracked.delete(key);
      }
    }
    if (tracked.size === 0 || webhook === '') problems.clear(OWN_PROBLEM);
  }

  function onFailure(error: unknown): void {
    if (stopping.signal.aborted) return;
    quietUntil = clock.elapsed() + RETRY_MILLISECONDS;
    problems.raise({
      key: OWN_PROBLEM,
      message: messageOf(error),
      remedy: 'Check the network, and the address under [alerts]. It is tried again every minute.',
    });
  }

  let looking: Promise<void> | null = null;
  const timer = setInterval(() => {
    looking ??= look()
      .catch(onFailure)
      .finally(() => (looking = null));
  }, LOOK_MILLISECONDS).unref();

  return {
    settled: () => looking ?? Promise.resolve(),
    stop() {
      clearInterval(timer);
      stopping.abort();
    },
  };
}
