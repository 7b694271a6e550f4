import type { ModelStatus, Problem } from '../../shared/protocol/operator.ts';
import type { Clock } from '../support/clock.ts';
import type { ProblemReporter } from '../support/reporting.ts';
import { detailOf, explain } from './explain.ts';
import { InvalidReply, isPoorReply, ModelFailure } from './failure.ts';
import { installedOn, SECONDS_TO_LIST } from './installed.ts';
import { AUTO, type Target } from './providers/catalogue.ts';
import { asFailure } from './providers/http-failure.ts';
import { RemoteModel, type RemoteSurroundings } from './remote-model.ts';
import { Breaker, retryDelay } from './resilience/breaker.ts';
import { within } from './resilience/deadline.ts';
import { RetirementWatch } from './retirement.ts';

interface Surroundings extends RemoteSurroundings {
  clock: Clock;
  problems: ProblemReporter;
  onChange: () => void;
}

/** How the attempt before this one went. */
export interface Setback {
  failure: ModelFailure;
  attempts: number;
}

/** One model named in settings, and its health. */
export class Member {
  readonly target: Target;
  readonly #surroundings: Surroundings;
  readonly #breaker: Breaker;
  readonly #retirement: RetirementWatch;
  readonly #lifetime = new AbortController();
  readonly #unloadable = new Set<string>();
  #model: RemoteModel | undefined;
  #hasAnswered = false;
  #trouble: { failure: ModelFailure; problem: Problem } | undefined;
  #trial: Promise<Problem | null> | undefined;

  constructor(target: Target, surroundings: Surroundings) {
    this.target = target;
    this.#surroundings = surroundings;
    this.#breaker = new Breaker(surroundings.clock);
    this.#retirement = new RetirementWatch(target, surroundings);
  }

  get name(): string {
    return this.#model?.name ?? this.target.model;
  }

  get isResting(): boolean {
    return this.#breaker.isOpen;
  }

  get health(): Pick<ModelStatus, 'state' | 'detail'> {
    if (this.#trouble) {
      const { failure, problem } = this.#trouble;
      const pullable = failure.kind === 'missing' && this.target.kind === 'ollama';
      return { state: pullable ? 'missing' : 'failing', detail: problem.message };
    }
    return this.#hasAnswered
      ? { state: 'working', detail: `${this.name} is answering.` }
      : { state: 'untried', detail: 'It has not answered yet.' };
  }

  /**
   * Does some work with the model, trying again where that can help. Resolves to undefined if the
   * model fails. Rejects when cancelled, and with an InvalidReply, which is for the caller to mend.
   */
  async attempt<T>(
    signal: AbortSignal,
    work: (model: RemoteModel, setback?: Setback) => Promise<T>,
  ): Promise<{ value: T } | undefined> {
    const { clock, log } = this.#surroundings;
    for (let setback: Setback | undefined; ;) {
      try {
        const value = await work(await this.#connect(signal), setback);
        this.#recordSuccess();
        this.#retirement.look(this.#lifetime.signal);
        return { value };
      } catch (error) {
        signal.throwIfAborted();
        if (error instanceof InvalidReply) {
          this.#recordSuccess();
          throw error;
        }
        const failure = asFailure(error);
        setback = { failure, attempts: (setback?.attempts ?? 0) + 1 };
        // A server that has never been there must not hold up the start of the show.
        const absent = failure.kind === 'unreachable' && !this.#hasAnswered;
        if (!absent) log.warn(`${this.target.reference}: ${detailOf(failure, this.target)}`);
        const delay = absent ? undefined : retryDelay(failure, setback.attempts);
        if (delay === undefined) {
          await this.#recordFailure(failure, signal);
          return undefined;
        }
        if (delay > 0) await clock.sleep(delay, signal);
      }
    }
  }

  /** Tries a resting model in the background when its time has come, so that nobody waits on it. */
  revive(): void {
    if (this.#breaker.isDueForTrial) void this.verify();
  }

  /** Asks for a tiny reply. Never rejects. */
  verify(): Promise<Problem | null> {
    this.#trial ??= this.#runTrial().finally(() => (this.#trial = undefined));
    return this.#trial;
  }

  async close(): Promise<void> {
    this.#lifetime.abort();
    this.#retirement.clear();
    this.#setTrouble(undefined);
    await this.#trial;
  }

  async #runTrial(): Promise<Problem | null> {
    const { signal } = this.#lifetime;
    try {
      await (await this.#connect(signal)).ping(signal);
    } catch (error) {
      return this.#recordFailure(asFailure(error), signal);
    }
    this.#hasAnswered = true;
    this.#breaker.close();
    // A tiny reply says nothing of how the model copes with a real request.
    const kind = this.#trouble?.failure.kind;
    const doubtful = kind !== undefined && (isPoorReply(kind) || kind === 'rejected');
    this.#setTrouble(doubtful ? this.#trouble : undefined);
    return null;
  }

  async #connect(signal: AbortSignal): Promise<RemoteModel> {
    const { target } = this;
    if (target.fault) throw target.fault;
    if (this.#model) return this.#model;
    let name = target.model;
    if (target.kind === 'ollama' && name === AUTO) {
      const { chooseModel } = await import('./providers/ollama-library.ts');
      name = await within(SECONDS_TO_LIST, signal, (limited) =>
        chooseModel(target, this.#unloadable, limited),
      );
      this.#surroundings.log.info(`Chose ${name} from the models at ${target.address}.`);
    }
    return (this.#model ??= new RemoteModel(name, target, this.#surroundings));
  }

  #recordSuccess(): void {
    this.#hasAnswered = true;
    this.#breaker.recordSuccess();
    this.#setTrouble(undefined);
  }

  async #recordFailure(failure: ModelFailure, signal: AbortSignal): Promise<Problem> {
    if (failure.kind === 'missing')
      failure.particulars.installed = await installedOn(this.target, signal);
    const automatic = this.target.model === AUTO;
    const problem = explain(failure, this.target, automatic ? this.name : this.target.model);
    if (automatic) this.#reconsider(failure);
    this.#breaker.recordFailure(failure);
    if (this.#breaker.isOpen) this.#setTrouble({ failure, problem });
    return problem;
  }

  /** "auto" chooses again when its model is gone or will not load, and starts over when none is left. */
  #reconsider({ kind, message }: ModelFailure): void {
    const unloadable = kind === 'broken' && /memory|load(ing)? model/i.test(message);
    if (unloadable) this.#unloadable.add(this.name);
    if (kind === 'none-suitable') this.#unloadable.clear();
    if (unloadable || kind === 'missing') this.#model = undefined;
  }

  #setTrouble(trouble: { failure: ModelFailure; problem: Problem } | undefined): void {
    const { problems, onChange } = this.#surroundings;
    const next = this.#lifetime.signal.aborted ? undefined : trouble;
    const previous = this.#trouble?.problem.key;
    if (previous && previous !== next?.problem.key) problems.clear(previous);
    this.#trouble = next;
    if (next) problems.raise(next.problem);
    onChange();
  }
}
