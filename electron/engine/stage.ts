import { setImmediate as nextTick } from 'node:timers/promises';
import type { z } from 'zod';
import type { ChangeContext } from '../../shared/language/change.ts';
import type { Generation, Turn } from '../../shared/language/generation.ts';
import type { Language } from '../../shared/language/language.ts';
import { withPauses, type Work } from '../../shared/pauses.ts';
import type { Mood, Seat } from '../../shared/protocol/cast.ts';
import type { Settings } from '../../shared/protocol/settings.ts';
import { createRandom, type Random } from '../../shared/random.ts';
import type { Scene } from '../models/builtin/situation.ts';
import type { Answer, ModelRequest, Voice } from '../models/model.ts';
import { castAgent, type Agent } from './cast.ts';
import { untilAborted, type Controls } from './controls.ts';
import { nearestAllowed } from './moods.ts';
import { advance, amend, type Progress, type StepEvent } from './progress.ts';
import type { Templates } from './prompts/templates.ts';
import type { Router } from './router.ts';

/** What the engine needs of the world. */
export interface Surroundings {
  seed: string;
  settings: () => Settings;
  voice: (seat: Seat) => Voice;
  isBanned: (text: string) => boolean;
  router: Router;
}

/** What the steps of one generation share. */
export interface Workbench {
  readonly previous: Generation;
  /** The language as this generation began with it. */
  readonly inherited: Language;
  /** All that was said in the previous generation. */
  readonly saidBefore: readonly string[];
  readonly templates: Templates;
  progress: Progress;
  /** The ids of the words that the scribe wants redrawn. */
  commissioned: readonly string[];
}

export interface Step {
  name: string;
  run(stage: Stage): Promise<void>;
}

/** A request, before the agent's own parameters are added. */
type Question = Pick<ModelRequest, 'messages' | 'situation'> & { maxTokens: number };

/** A step's only way to the models, the language and the router. It goes dead with the step. */
export class Stage {
  readonly bench: Workbench;
  readonly signal: AbortSignal;
  readonly #world: Surroundings;
  readonly #controls: Controls;
  readonly #seed: string;
  #turns: number;

  constructor(name: string, bench: Workbench, world: Surroundings, controls: Controls) {
    this.bench = bench;
    this.signal = controls.beginStep();
    this.#world = world;
    this.#controls = controls;
    this.#seed = `${world.seed}/${bench.inherited.generation}/${name}`;
    this.#turns = bench.progress.turns.length;
  }

  get language(): Language {
    return this.bench.progress.generation.language;
  }

  get settings(): Settings {
    return this.#world.settings();
  }

  random(label: string): Random {
    return createRandom(`${this.#seed}/${label}`);
  }

  context(label: string): ChangeContext {
    const { isBanned } = this.#world;
    return { random: this.random(label), isBanned, inherited: this.bench.inherited };
  }

  /** `unsent` is a turn that has been spoken but that the router has not had yet. */
  scene(...unsent: Turn[]): Scene {
    return {
      seed: this.#world.seed,
      language: this.language,
      said: [...this.bench.progress.turns, ...unsent].map(({ text }) => text),
      before: this.bench.saidBefore,
      moods: this.settings.moods.allowed,
    };
  }

  agent(seat: Seat): Agent {
    return castAgent(seat, this.settings, this.bench.progress.generation.moods[seat]);
  }

  /** Lets timers and windows have their turn. */
  async breathe(): Promise<void> {
    await nextTick();
    this.signal.throwIfAborted();
  }

  work<T>(work: Work<T>): Promise<T> {
    return withPauses(work, () => this.breathe());
  }

  speak(agent: Agent, question: Question): Promise<Answer<string>> {
    return this.#call(agent, question, (voice, request) => voice.speak(request));
  }

  /** Null when the model gave no valid reply. */
  ask<T>(agent: Agent, question: Question, schema: z.ZodType<T>): Promise<Answer<T> | null> {
    return this.#call(agent, question, (voice, request) => voice.request(request, schema));
  }

  /** Makes a turn of what an agent said, and notes the mood it wants next. */
  turn(agent: Agent, model: string, text: string, wish: Mood | undefined): Turn {
    const { progress } = this.bench;
    if (wish) {
      const mood = nearestAllowed(wish, this.settings.moods.allowed);
      const moods = { ...progress.generation.moods, [agent.seat]: mood };
      this.bench.progress = amend(progress, { moods });
    }
    const id = `${this.language.generation}.${++this.#turns}`;
    return { id, speaker: agent.name, role: agent.role, model, mood: agent.mood, text };
  }

  /** For what is no decision of its own. The next event that holds the language carries it. */
  revise(language: Language): void {
    this.bench.progress = amend(this.bench.progress, { language });
  }

  async publish(event: StepEvent): Promise<void> {
    await this.#controls.proceed(this.signal);
    this.bench.progress = advance(this.bench.progress, event);
    await untilAborted(this.#world.router.send(event), this.signal);
    await this.breathe();
  }

  /** Making a prompt and reading a reply each take time, and the built-in agents never wait between them. */
  async #call<T>(
    agent: Agent,
    { messages, situation, maxTokens }: Question,
    send: (voice: Voice, request: ModelRequest) => Promise<T>,
  ): Promise<T> {
    const sampling = { max_tokens: maxTokens, ...agent.sampling };
    await this.breathe();
    const answer = await this.#controls.request(this.signal, (signal) =>
      send(this.#world.voice(agent.seat), { messages, situation, sampling, signal }),
    );
    await this.breathe();
    return answer;
  }
}
