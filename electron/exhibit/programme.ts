import type { Checkpoint } from '../archive/generation-file.ts';
import type { RunReader } from '../archive/reader.ts';
import type { Run } from '../archive/writer.ts';
import type { Stage } from '../broadcast/stage.ts';
import { evolveRun } from './evolution.ts';
import type { Studio } from './studio.ts';

/** What is on the wall: a run as it is made, or a replay of one. */
export interface Programme {
  readonly runId: string | null;
  readonly replay: boolean;
  readonly stage: Stage;
  readonly latest: Checkpoint;
  setPaused(paused: boolean): void;
  skip(): void;
  stop(): Promise<void>;
}

/** Clears the wall and shows a run as it stood at a checkpoint. */
export type SetStage = (checkpoint: Checkpoint) => Stage;

export function playLive(
  studio: Studio,
  run: Run,
  setStage: SetStage,
  limit?: { generations: number; onShown: () => void },
): Programme {
  const stage = setStage(run.latest);
  const engine = evolveRun(
    studio,
    run,
    { name: 'screens', deliver: (event) => stage.show(event) },
    limit?.generations,
  );
  if (limit) void engine.done.then(() => stage.pacer.drained()).then(limit.onShown);
  return {
    runId: run.id,
    replay: false,
    stage,
    get latest() {
      return run.latest;
    },
    setPaused(paused) {
      stage.pacer.setPaused(paused);
      if (paused) engine.pause();
      else engine.resume();
    },
    skip() {
      if (!stage.pacer.skip()) engine.skip();
    },
    async stop() {
      const stopped = engine.stop();
      stage.pacer.stop();
      await stopped;
    },
  };
}

/** The checkpoint that a replay of this generation starts from. Rejects if there is none. */
export async function replayStart(reader: RunReader, generation: number): Promise<Checkpoint> {
  const { id, generation: last } = reader.summary;
  if (last === 0) throw new Error(`Run ${id} has no finished generation to replay.`);
  if (generation > last)
    throw new Error(`Run ${id} has no generation ${generation}: it has 0 to ${last}.`);
  return reader.checkpoint(Math.max(0, generation - 1));
}

/** Plays from a checkpoint to the end of the run, again and again, with no model. */
export function playReplay(
  reader: RunReader,
  start: Checkpoint,
  setStage: SetStage,
  onFailure: (error: unknown) => void,
): Programme {
  const stopping = new AbortController();
  let stage = setStage(start);
  let paused = false;

  async function playOnce(): Promise<void> {
    let inherited = start.generation.language;
    for await (const generation of reader.generations(
      inherited.generation + 1,
      reader.summary.generation,
    )) {
      const happenings = await reader.happenings(inherited);
      if (stopping.signal.aborted) return;
      const language = { ...inherited, generation: generation.language.generation };
      await stage.show({ type: 'generation-began', language });
      for (const happening of happenings) await stage.show(happening);
      await stage.show({ type: 'generation-finished', generation });
      inherited = generation.language;
    }
  }

  async function loop(): Promise<void> {
    for (;;) {
      await playOnce();
      await stage.pacer.drained();
      stage.pacer.stop();
      if (stopping.signal.aborted) return;
      stage = setStage(start);
      stage.pacer.setPaused(paused);
    }
  }

  const playing = loop().catch(onFailure);
  return {
    runId: reader.id,
    replay: true,
    get stage() {
      return stage;
    },
    latest: start,
    setPaused(value) {
      paused = value;
      stage.pacer.setPaused(value);
    },
    skip: () => void stage.pacer.skip(),
    async stop() {
      stopping.abort();
      stage.pacer.stop();
      await playing;
    },
  };
}
