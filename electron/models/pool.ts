import { join } from 'node:path';
import { BUILT_IN, type Seat, SEATS } from '../../shared/protocol/cast.ts';
import type { ModelStatus, Problem } from '../../shared/protocol/operator.ts';
import type { Settings } from '../../shared/protocol/settings.ts';
import type { Clock } from '../support/clock.ts';
import type { Filter } from '../support/filter.ts';
import type { Log, ProblemReporter } from '../support/reporting.ts';
import { absenceOf } from './installed.ts';
import { Member } from './member.ts';
import type { Model, Voice } from './model.ts';
import { resolveTarget } from './providers/catalogue.ts';
import { pull } from './pull.ts';
import { openLedger } from './resilience/ledger.ts';
import { createVoice } from './voice.ts';
import { describeVoices, type Voices } from './who-speaks.ts';

interface ModelPoolOptions {
  dataFolder: string;
  settings: () => Settings;
  key: (provider: string) => string | undefined;
  filter: () => Filter;
  builtIn: Model;
  log: Log;
  problems: ProblemReporter;
  clock: Clock;
}

/** Every model that the settings name. It calls none of them until it is asked to. */
export interface ModelPool {
  voice(seat: Seat): Voice;
  /** Each "provider:model" that some agent may use. */
  references(): string[];
  statuses(): ModelStatus[];
  voices(): Voices;
  /** Calls back whenever the statuses may have changed. Returns a way to stop. */
  onChange(listener: () => void): () => void;
  /** Null if the model exists and really answers a tiny request. */
  verify(reference: string): Promise<Problem | null>;
  /** A problem only if the server is up and lacks the model. It runs no model and raises nothing. */
  absence(reference: string): Promise<Problem | null>;
  /** Has Ollama download a model. Rejects with a sentence for the operator. */
  pull(reference: string, onProgress?: (share: number) => void): Promise<void>;
  close(): Promise<void>;
}

/** The built-in agents never fail, so nothing listed after them could be reached. */
function referencesOf(settings: Settings, seat: Seat): string[] {
  const listed = settings.agents[seat]?.models ?? settings.models.default;
  return listed.includes(BUILT_IN) ? listed.slice(0, listed.indexOf(BUILT_IN)) : listed;
}

export function createModelPool(options: ModelPoolOptions): ModelPool {
  const { settings, key } = options;
  const ledger = openLedger(join(options.dataFolder, 'model-usage.json'), options);
  const lifetime = new AbortController();
  const members = new Map<string, Member>();
  const pulls = new Map<string, { share: number; done: Promise<void> }>();
  const listeners = new Set<() => void>();

  // Deferred, since a listener reads the statuses and may be called while they are being made.
  function onChange(): void {
    queueMicrotask(() => listeners.forEach((listener) => listener()));
  }

  function references(): string[] {
    const current = settings();
    return [...new Set(SEATS.flatMap((seat) => referencesOf(current, seat)))];
  }

  const inUse = (): string[] => [...new Set([...references(), ...pulls.keys()])];

  /** A new key, address or limit makes a new member, with none of the old one's failures. */
  function memberOf(reference: string): Member {
    const target = resolveTarget(reference, settings(), key);
    const known = members.get(reference);
    if (known && JSON.stringify(known.target) === JSON.stringify(target)) return known;
    void known?.close();
    const member = new Member(target, { ...options, ledger, onChange });
    members.set(reference, member);
    return member;
  }

  function dropUnlisted(): void {
    const listed = inUse();
    for (const [reference, member] of members)
      if (!listed.includes(reference)) {
        members.delete(reference);
        void member.close();
      }
  }

  function membersFor(seat: Seat): Member[] {
    dropUnlisted();
    return lifetime.signal.aborted ? [] : referencesOf(settings(), seat).map(memberOf);
  }

  function statusOf(reference: string): ModelStatus {
    const { target, name, health } = memberOf(reference);
    const pulled = pulls.get(reference)?.share;
    return {
      reference,
      provider: target.provider,
      model: name,
      ...(pulled === undefined
        ? health
        : { state: 'pulling', detail: `Ollama is downloading ${name}.`, pulled }),
      tokensToday: ledger.tokensToday(target.provider),
      tokensPerDay: target.limits.tokens_per_day,
    };
  }

  async function verify(reference: string): Promise<Problem | null> {
    if (reference === BUILT_IN) return null;
    if (references().includes(reference)) return memberOf(reference).verify();
    const target = resolveTarget(reference, settings(), key);
    const stranger = new Member(target, { ...options, ledger, onChange });
    return stranger.verify().finally(() => stranger.close());
  }

  async function download(reference: string, onProgress?: (share: number) => void): Promise<void> {
    const target = resolveTarget(reference, settings(), key);
    await pull(target, lifetime.signal, (share) => {
      const running = pulls.get(reference);
      if (running) running.share = share;
      onProgress?.(share);
      onChange();
    });
    const waiting = [...members.values()].filter(
      (member) => member.isResting && member.target.provider === target.provider,
    );
    await Promise.all(waiting.map((member) => member.verify()));
  }

  return {
    references,
    verify,
    absence: (reference) => absenceOf(resolveTarget(reference, settings(), key), lifetime.signal),
    voice: (seat) => createVoice({ ...options, members: () => membersFor(seat) }),
    statuses() {
      dropUnlisted();
      return inUse().map(statusOf);
    },
    voices: () => describeVoices(SEATS.map(membersFor)),
    onChange(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    pull(reference, onProgress) {
      const running = pulls.get(reference) ?? {
        share: 0,
        done: download(reference, onProgress).finally(() => {
          pulls.delete(reference);
          onChange();
        }),
      };
      pulls.set(reference, running);
      onChange();
      return running.done;
    },
    async close() {
      listeners.clear();
      lifetime.abort();
      await Promise.all([...members.values()].map((member) => member.close()));
      await ledger.flush();
    },
  };
}
