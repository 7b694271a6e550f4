import { mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { z } from 'zod';
import type { Clock } from '../../support/clock.ts';
import { codeOf, type Log, messageOf, type ProblemReporter } from '../../support/reporting.ts';
import { ModelFailure } from '../failure.ts';
import type { Target } from '../providers/catalogue.ts';

const FORMAT = 1;
const PROBLEM = 'model-usage-file';

const accountSchema = z.object({ day: z.string(), tokens: z.number(), lastRequestAt: z.number() });
type Account = z.infer<typeof accountSchema>;
const fileSchema = z.object({
  format: z.literal(FORMAT),
  providers: z.record(z.string(), accountSchema),
});
const newerSchema = z.object({ format: z.number().gt(FORMAT) });

/** What each provider has been asked for, kept on disk so that a restart resets no limit. */
export interface Ledger {
  /** Waits for the provider's next turn under its rate limit. Throws if its budget is spent. */
  admit(target: Target, signal: AbortSignal): Promise<void>;
  spend(provider: string, tokens: number): void;
  tokensToday(provider: string): number;
  /** Resolves once all that has been recorded is on disk, or has failed to get there. */
  flush(): Promise<void>;
}

interface Surroundings {
  clock: Clock;
  log: Log;
  problems: ProblemReporter;
}

export function openLedger(file: string, { clock, log, problems }: Surroundings): Ledger {
  const accounts = new Map<string, Account>();
  const today = (): string => new Date(clock.now()).toDateString();

  function accountOf(provider: string): Account {
    const account = accounts.get(provider) ?? { day: today(), tokens: 0, lastRequestAt: 0 };
    if (account.day !== today()) Object.assign(account, { day: today(), tokens: 0 });
    accounts.set(provider, account);
    return account;
  }

  /** Another process, such as `doctor`, may share the file: the larger count always stands. */
  async function merge(): Promise<'ours' | 'newer'> {
    try {
      const json: unknown = JSON.parse(await readFile(file, 'utf8'));
      if (newerSchema.safeParse(json).success) return 'newer';
      for (const [provider, stored] of Object.entries(fileSchema.parse(json).providers)) {
        const account = accountOf(provider);
        if (stored.day === account.day) account.tokens = Math.max(account.tokens, stored.tokens);
        account.lastRequestAt ||= stored.lastRequestAt;
      }
    } catch (error) {
      if (!codeOf(error)) log.warn(`${file} is damaged, so the tokens counted in it are lost.`);
    }
    return 'ours';
  }

  const loaded = merge();
  let saving: Promise<unknown> = loaded;
  let queued = false;

  async function write(): Promise<void> {
    queued = false;
    try {
      if ((await merge()) === 'newer') throw new Error('a newer version of Toki Ante wrote it');
      await mkdir(dirname(file), { recursive: true });
      const providers = Object.fromEntries(accounts);
      await writeFileAtomic(file, JSON.stringify({ format: FORMAT, providers }));
      problems.clear(PROBLEM);
    } catch (error) {
      problems.raise({
        key: PROBLEM,
        message: `The count of tokens cannot be saved (${codeOf(error) ?? messageOf(error)}), so a restart would reset today's budgets.`,
        remedy: `Check that the disk has room and that ${file} can be replaced.`,
      });
    }
  }

  function save(): void {
    if (!queued) saving = saving.then(write);
    queued = true;
  }

  return {
    async admit({ provider, limits }, signal) {
      await loaded;
      const account = accountOf(provider);
      if (account.tokens >= (limits.tokens_per_day ?? Infinity))
        throw new ModelFailure('budget', "today's budget is spent");
      if (!limits.requests_per_minute) return;
      const interval = 60_000 / limits.requests_per_minute;
      // Waits again only if another request took the turn. A clock set back costs one interval.
      for (let seen; seen !== account.lastRequestAt;) {
        seen = account.lastRequestAt;
        const wait = Math.min(interval, seen + interval - clock.now());
        if (wait > 0) await clock.sleep(wait, signal);
      }
      account.lastRequestAt = clock.now();
      save();
    },
    spend(provider, tokens) {
      accountOf(provider).tokens += tokens;
      save();
    },
    tokensToday: (provider) => accountOf(provider).tokens,
    async flush() {
      await saving;
    },
  };
}
