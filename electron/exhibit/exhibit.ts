import { isDeepStrictEqual } from 'node:util';
import type {
  CommandResult,
  ExhibitCommand,
  ExhibitStatus,
} from '../../shared/protocol/operator.ts';
import type { Settings } from '../../shared/protocol/settings.ts';
import type { Presentation } from '../../shared/protocol/wall.ts';
import { listRuns } from '../archive/runs.ts';
import type { Run } from '../archive/writer.ts';
import { watchAlerts } from '../operations/alerts.ts';
import { watchDisk } from '../operations/disk.ts';
import { watchHours } from '../operations/hours.ts';
import { messageOf } from '../support/reporting.ts';
import { carryOut, type Controls, isBackground } from './commands.ts';
import type { Exhibit } from './contract.ts';
import { Repertoire } from './repertoire.ts';
import { runForShow } from './starting-run.ts';
import { openStudio, type StudioServices } from './studio.ts';
import { WebSwitch } from './web-switch.ts';

const IDENTIFY_MILLISECONDS = 8000;

/** The network can come up, or change its address, long after the app has started. */
const WEB_CHECK_MILLISECONDS = 30_000;

export interface ExhibitOptions extends StudioServices {
  /** Serves the web view on this port, whatever the settings say. Rejects if it cannot. */
  serve?: number;
  /** A run that is already open; the current one by default. */
  run?: Run;
  /** Starts with a replay instead, of the current run by default. */
  replay?: { runId?: string; generation: number };
  /** Stops evolving after this many. */
  generations?: number;
}

/** Resolves as soon as the wall has something to show. */
export async function startExhibit(options: ExhibitOptions): Promise<Exhibit> {
  const studio = openStudio(options);
  const { dataFolder, settings, models, problems, clock, log } = studio;
  const { serve, generations } = options;
  const listeners = new Set<() => void>();
  let paused = false;
  let identifying: NodeJS.Timeout | undefined;
  let web: WebSwitch | undefined = undefined;
  let onShown = (): void => undefined;
  const finished = new Promise<void>((resolve) => (onShown = resolve));
  const hours = watchHours({ settings, clock, onChange: () => refresh() });

  const presentation = (): Presentation => ({
    title: settings.current().wall.title,
    text: settings.current().wall.text,
    state: !hours.isOpen() ? 'closed' : paused ? 'paused' : 'running',
    replay: repertoire.replaying,
    notice: repertoire.replaying ? null : models.voices().notice,
    address: web?.view?.phoneAddress() ?? null,
    identifying: identifying !== undefined,
  });

  const announce = (): void => listeners.forEach((listener) => listener());
  const repertoire: Repertoire = new Repertoire({
    studio,
    presentation,
    limit: generations === undefined ? undefined : { generations, onShown },
    onChange: () => queueMicrotask(announce),
  });

  /** Brings the wall and the engine into line with the settings, the hours and the operator. */
  function refresh(): void {
    if (!web) return;
    const { wall, programme } = repertoire.playing;
    const now = presentation();
    if (now.state !== wall.state.presentation.state) programme.setPaused(now.state !== 'running');
    if (!isDeepStrictEqual(now, wall.state.presentation))
      wall.publish({ type: 'presentation', presentation: now });
    announce();
  }

  function status(): ExhibitStatus {
    const { wall, programme, struck } = repertoire.playing;
    const { generation, timeline } = programme.latest;
    return {
      state: wall.state.presentation.state,
      replay: programme.replay,
      runId: programme.runId,
      generation: wall.state.generation,
      phase: wall.state.phase,
      voices: programme.replay
        ? 'This is a replay, so no model is called.'
        : models.voices().sentence,
      models: models.statuses(),
      problems: problems.list(),
      timings: generation.timings,
      health: timeline.health,
      score: generation.score,
      struck,
      webAddress: web?.view?.address ?? null,
    };
  }

  const controls: Controls = {
    studio,
    repertoire,
    setPaused(value) {
      paused = value;
    },
    identify() {
      clearTimeout(identifying);
      identifying = setTimeout(() => {
        identifying = undefined;
        refresh();
      }, IDENTIFY_MILLISECONDS);
    },
  };

  async function attempt(command: ExhibitCommand): Promise<CommandResult> {
    log.info(`The operator chose ${command.type}.`);
    const result = await carryOut(controls, command).catch((error: unknown) => ({
      ok: false,
      message: messageOf(error),
    }));
    if (!result.ok) log.warn(result.message);
    refresh();
    return result;
  }

  let lastCommand: Promise<unknown> = Promise.resolve();
  function command(given: ExhibitCommand): Promise<CommandResult> {
    if (isBackground(given)) return attempt(given);
    const result = lastCommand.then(() => attempt(given));
    lastCommand = result;
    return result;
  }

  const cleanUps: (() => void)[] = [() => hours.stop(), () => clearTimeout(identifying)];
  async function stop(): Promise<void> {
    for (const cleanUp of cleanUps) cleanUp();
    await lastCommand;
    await web?.close();
    await repertoire.stop().finally(() => models.close());
  }

  const wantedWeb = (): Settings['web'] =>
    serve === undefined
      ? settings.current().web
      : { ...settings.current().web, enabled: true, port: serve };

  try {
    if (options.replay) await repertoire.replay(options.replay.runId, options.replay.generation);
    else await repertoire.playRun(async () => options.run ?? runForShow(studio));
    web = new WebSwitch(
      {
        wall: repertoire.playing.wall,
        language: () => repertoire.playing.programme.stage.language,
        censor: (shown) => repertoire.playing.programme.stage.censor(shown),
        status,
      },
      problems,
    );
    if (serve !== undefined) await web.switchTo(wantedWeb());
  } catch (error) {
    await stop();
    throw error;
  }

  const followSettings = (): void => {
    refresh();
    void web.follow(wantedWeb()).then(refresh);
  };
  followSettings();
  const webCheck = setInterval(followSettings, WEB_CHECK_MILLISECONDS);
  const alerts = watchAlerts({ settings, problems, clock, log });
  const disk = watchDisk(dataFolder, problems);
  cleanUps.push(
    () => disk.stop(),
    () => clearInterval(webCheck),
    () => alerts.stop(),
    settings.onChange(followSettings),
    models.onChange(refresh),
    problems.onChange(announce),
  );

  return {
    wall: repertoire.playing.wall,
    finished,
    status,
    onStatus(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    unstruck: () => repertoire.playing.programme.stage.whole,
    runs: () => listRuns(dataFolder),
    command,
    stop,
  };
}
