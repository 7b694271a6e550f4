import type { Presentation } from '../../shared/protocol/wall.ts';
import type { Checkpoint } from '../archive/generation-file.ts';
import { openReader } from '../archive/reader.ts';
import { locateRun } from '../archive/runs.ts';
import { NO_STRIKES, readStrikes, type Strikes, writeStrikes } from '../archive/strikes.ts';
import type { Run } from '../archive/writer.ts';
import { Broadcaster } from '../broadcast/broadcaster.ts';
import { openingState, Stage } from '../broadcast/stage.ts';
import { messageOf } from '../support/reporting.ts';
import { playLive, playReplay, type Programme, replayStart, type SetStage } from './programme.ts';
import { UNOPENED_RUN } from './starting-run.ts';
import type { Studio } from './studio.ts';

const REPLAY_FAILED = 'replay-failed';

interface RepertoireOptions {
  studio: Studio;
  presentation: () => Presentation;
  limit?: { generations: number; onShown: () => void };
  onChange: () => void;
}

/** Holds the open run and the programme on the wall, and changes one for another. */
export class Repertoire {
  readonly #options: RepertoireOptions;
  #wall: Broadcaster | undefined;
  #programme: Programme | undefined;
  /** Stays open during a replay, so that going back to it cannot fail. */
  #run: Run | undefined;
  #struck: Strikes = NO_STRIKES;

  constructor(options: RepertoireOptions) {
    this.#options = options;
  }

  get playing(): { wall: Broadcaster; programme: Programme; struck: Strikes } {
    if (!this.#wall || !this.#programme) throw new Error('Nothing is playing yet.');
    return { wall: this.#wall, programme: this.#programme, struck: this.#struck };
  }

  get replaying(): boolean {
    return this.#programme?.replay ?? false;
  }

  get run(): Run | undefined {
    return this.#run;
  }

  /** Opens the next run before giving up this one, so that a failure changes nothing. */
  async playRun(open: () => Promise<Run>): Promise<void> {
    const { studio, limit } = this.#options;
    const previous = this.#run;
    const run = await open();
    await this.#changeTo(run.id, (setStage) => playLive(studio, run, setStage, limit));
    this.#run = run;
    if (run.id !== null) studio.problems.clear(UNOPENED_RUN);
    if (previous !== run) await previous?.close();
  }

  async replay(runId: string | undefined, generation: number): Promise<void> {
    const { dataFolder, problems } = this.#options.studio;
    const reader = await openReader(dataFolder, runId);
    const start = await replayStart(reader, generation);
    const onFailure = (error: unknown): void =>
      problems.raise({
        key: REPLAY_FAILED,
        message: `The replay stopped. ${messageOf(error)}`,
        remedy: 'Go back to the live run, or replay from a later generation.',
      });
    await this.#changeTo(reader.id, (setStage) => playReplay(reader, start, setStage, onFailure));
  }

  /** The wall changes first: a full disk must not keep a word on it. */
  async strike(struck: Strikes): Promise<void> {
    const { stage, runId } = this.playing.programme;
    this.#struck = struck;
    stage.strike(struck);
    if (runId !== null) await writeStrikes(this.#folderOf(runId), struck);
  }

  async stop(): Promise<void> {
    await this.#programme?.stop();
    await this.#run?.close();
  }

  #folderOf(runId: string): string {
    return locateRun(this.#options.studio.dataFolder, runId).folder;
  }

  async #changeTo(runId: string | null, play: (setStage: SetStage) => Programme): Promise<void> {
    const struck = runId === null ? NO_STRIKES : await readStrikes(this.#folderOf(runId));
    await this.#programme?.stop();
    this.#options.studio.problems.clear(REPLAY_FAILED);
    this.#struck = struck;
    this.#programme = play((checkpoint) => this.#setStage(checkpoint));
    this.#programme.setPaused(this.#options.presentation().state !== 'running');
    this.#wall?.publish({ type: 'presentation', presentation: this.#options.presentation() });
  }

  #setStage({ generation, timeline }: Checkpoint): Stage {
    const { studio, presentation, onChange } = this.#options;
    const opening = { language: generation.language, pastPassages: timeline.passages };
    this.#wall ??= new Broadcaster(openingState(opening, presentation()));
    return new Stage({
      wall: this.#wall,
      opening,
      struck: this.#struck,
      clock: studio.clock,
      wordsPerMinute: () => studio.settings.current().wall.words_per_minute,
      onProgress: onChange,
    });
  }
}
