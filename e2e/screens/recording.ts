import { join } from 'node:path';
import { Director } from '../../electron/broadcast/director.ts';
import { openingState } from '../../electron/broadcast/stage.ts';
import { startEngine } from '../../electron/engine/engine.ts';
import { firstGeneration } from '../../electron/engine/first-generation.ts';
import { builtInModel } from '../../electron/models/builtin/model.ts';
import type { Voice } from '../../electron/models/model.ts';
import { systemClock } from '../../electron/support/clock.ts';
import type { Generation } from '../../shared/language/generation.ts';
import type { Language } from '../../shared/language/language.ts';
import { tokiPona } from '../../shared/language/start.ts';
import { renderPassage } from '../../shared/language/translation/passage.ts';
import { BUILT_IN } from '../../shared/protocol/cast.ts';
import type { EngineEvent } from '../../shared/protocol/engine-event.ts';
import { reduce } from '../../shared/protocol/reducer.ts';
import { settingsSchema } from '../../shared/protocol/settings.ts';
import type { Presentation, WallEvent, WallState } from '../../shared/protocol/wall.ts';
import { MOMENTS, type Test } from './moments.ts';

const MAX_RECORDED = 80;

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

/** Has the built-in agents make one generation, and returns all that the engine announced. */
async function evolveOnce(from: Generation) {
  const events: EngineEvent[] = [];
  const ignore = () => undefined;
  await startEngine({
    from,
    seed: 'gallery',
    generations: 1,
    settings: () => settings,
    voice: () => voice,
    isBanned: () => false,
    promptFolder: join(import.meta.dirname, 'no-overrides'),
    router: { send: async (event) => void events.push(event) },
    clock: systemClock,
    log: { info: ignore, warn: ignore, error: console.error },
    problems: { raise: console.error, clear: ignore },
  }).done;
  const last = events.at(-1);
  if (last?.type !== 'generation-finished') throw new Error('The generation did not finish.');
  return { events, made: last.generation };
}

const presentation: Presentation = {
  title: settings.wall.title,
  text: settings.wall.text,
  state: 'running',
  replay: false,
  notice: null,
  address: null,
  identifying: false,
};

/** Records from generation `from` until every moment has come: no generation has them all. */
export async function record(from: number): Promise<Recording> {
  let latest = firstGeneration(tokiPona(), 0);
  const pastPassages = [];
  for (let generation = 0; ; generation++) {
    if (generation % Math.ceil(from / 5) === 0)
      pastPassages.push({ generation, sentences: renderPassage(latest.language) });
    if (generation >= from - 1) break;
    latest = (await evolveOnce(latest)).made;
  }

  const { language } = latest;
  const director = new Director(language);
  const opening = openingState({ language, pastPassages }, presentation);
  const recording: Recording = { language, opening, events: [] };
  const isComplete = () => Object.values(MOMENTS).every((test) => search(recording, test));
  while (!isComplete() && latest.language.generation < from + MAX_RECORDED) {
    const { events, made } = await evolveOnce(latest);
    for (const event of events)
      recording.events.push(...director.cuesFor(event).map((cue) => cue.event));
    latest = made;
  }
  return recording;
}

interface Moment {
  before: WallState;
  event: WallEvent;
  after: WallState;
}

function search({ opening, events }: Recording, test: Test): Moment | undefined {
  let before = opening;
  for (const event of events) {
    const after = reduce(before, event);
    if (test(event, after)) return { before, event, after };
    before = after;
  }
}

export function find(recording: Recording, test: Test): Moment {
  const moment = search(recording, test);
  if (!moment) throw new Error(`No such moment was recorded: ${test}`);
  return moment;
}
