import { Director } from '../../electron/broadcast/director.ts';
import { openingState } from '../../electron/broadcast/stage.ts';
import { startEngine } from '../../electron/engine/engine.ts';
import { firstGeneration } from '../../electron/engine/first-generation.ts';
import { builtInModel } from '../../electron/models/builtin/model.ts';
import type { Voice } from '../../electron/models/model.ts';
import { systemClock } from '../../electron/support/clock.ts';
import { firstRewritten } from '../../renderer/wall/view.ts';
import type { Language } from '../../shared/language/language.ts';
import { tokiPona } from '../../shared/language/start.ts';
import { renderPassage } from '../../shared/language/translation/passage.ts';
import { BUILT_IN } from '../../shared/protocol/cast.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import { reduce } from '../../shared/protocol/reducer.ts';
import { settingsSchema } from '../../shared/protocol/settings.ts';
import type { WallEvent, WallState } from '../../shared/protocol/wall.ts';

const settings = settingsSchema.parse({});

const voice: Voice = {
  async speak(request) {
    let value = '';
    for await (const text of builtInModel.stream(request)) value += text;
    return { value, model: BUILT_IN };
  },
  request: async (request, schema) => ({
    value: await builtInModel.request(request, schema),
    model: BUILT_IN,
  }),
};

/** What the wall is sent over some generations, and how it stands before them. */
export interface Recording {
  /** The language that the first of them inherits. */
  language: Language;
  opening: WallState;
  events: WallEvent[];
}

/** Runs the built-in agents, and records from generation `from` to `to`. */
export async function record(from: number, to: number): Promise<Recording> {
  const start = tokiPona();
  const pastPassages = [{ generation: 0, sentences: renderPassage(start) }];
  const heard: EngineEvent[] = [];
  let language = start;

  async function send(event: EngineEvent) {
    if (language.generation >= from - 1) heard.push(event);
    else if (event.type === 'generation-finished') {
      language = event.generation.language;
      if (language.generation % Math.ceil(from / 5) === 0)
        pastPassages.push({ generation: language.generation, sentences: renderPassage(language) });
    }
  }

  const ignore = () => undefined;
  await startEngine({
    from: firstGeneration(start, 0),
    seed: 'gallery',
    generations: to,
    settings: () => settings,
    voice: () => voice,
    isBanned: () => false,
    promptFolder: import.meta.dirname,
    router: { send },
    clock: systemClock,
    log: { info: ignore, warn: ignore, error: console.error },
    problems: { raise: console.error, clear: ignore },
  }).done;

  const { title, text } = settings.wall;
  const opening = openingState(
    { language, pastPassages },
    {
      title,
      text,
      state: 'running',
      replay: false,
      notice: null,
      address: null,
      identifying: false,
    },
  );
  const director = new Director(language);
  const events = heard.flatMap((event) => director.cuesFor(event).map((cue) => cue.event));
  return { language, opening, events };
}

type Test = (event: WallEvent, state: WallState) => boolean;

const decides =
  (layer: string, effect?: string): Test =>
  (event) =>
    event.type === 'decision' &&
    event.change.applied &&
    event.change.layer === layer &&
    (!effect || event.change.effects[0]?.kind === effect);

/** Well into a conversation, at a word of the language. */
const argues =
  (phase: string): Test =>
  (event, state) =>
    state.phase === phase &&
    state.entries.slice(-3).filter(({ kind }) => kind === 'turn').length === 3 &&
    event.type === 'turn-text' &&
    event.pieces.some(({ wordId }) => wordId);

/** The moments that look different from one another, each known by the event that brings it on. */
export const MOMENTS = {
  opening: (event) => event.type === 'generation-began',
  sounds: argues('phonetics'),
  law: (event, state) => decides('phonetics')(event, state) && firstRewritten(state) !== undefined,
  grammar: argues('grammar'),
  rule: decides('grammar'),
  words: argues('dictionary'),
  birth: decides('dictionary', 'born'),
  signs: argues('logography'),
  principle: decides('logography'),
  redrawing: (event, { phase, entries }) => {
    const last = entries.at(-1);
    const isCritic = last?.kind === 'turn' && last.speaker.role === 'critic';
    return phase === 'redrawing' && isCritic && last.pieces.length > 12;
  },
  test: (event) => event.type === 'reading-began',
  answer: (event) => event.type === 'reading-answered',
  finale: (event) => event.type === 'finale',
} satisfies Record<string, Test>;

export interface Moment {
  before: WallState;
  event: WallEvent;
  after: WallState;
}

export function find({ opening, events }: Recording, test: Test): Moment {
  let before = opening;
  for (const event of events) {
    const after = reduce(before, event);
    if (test(event, after)) return { before, event, after };
    before = after;
  }
  throw new Error(`No such moment was recorded: ${test}`);
}
