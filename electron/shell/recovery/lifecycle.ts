import { setTimeout as delay } from 'node:timers/promises';
import { inspect } from 'node:util';
import { app } from 'electron';
import type { Log, ProblemReporter } from '../../support/reporting.ts';
import { CrashRecord, pauseAfter } from './crash-record.ts';
import { EXIT } from './exit-codes.ts';
import { onGpuLost } from './gpu.ts';
import { type LastWords, startWatchdog } from './watchdog.ts';

const SETTLED_AFTER_MS = 120_000;
const QUIT_LIMIT_MS = 5000;
/** macOS activates an app as it launches, which is not someone opening it again. */
const FIRST_ACTIVATION_MS = 2000;
const GPU_LOSSES_BEFORE_RESTART = 3;
const GPU_MEMORY_MS = 10 * 60_000;

export interface Reporters {
  log: Log;
  problems: ProblemReporter;
}

export interface Lifecycle {
  /** Waits out a crash loop. Opening the app again ends the wait. */
  backOff(): Promise<void>;
  /** The show is up: reports how the last process ended, and takes the work to do on Quit. */
  started(reporters: Reporters, stop: () => Promise<void>): void;
}

function watchGpu(log: Log, crash: (cause: string) => void): void {
  let recentLosses = 0;
  onGpuLost((reason) => {
    log.warn(`The graphics process ended (${reason}).`);
    setTimeout(() => recentLosses--, GPU_MEMORY_MS);
    if (++recentLosses >= GPU_LOSSES_BEFORE_RESTART) crash('The graphics process kept failing.');
  });
}

function reportCrash(
  { log, problems }: Reporters,
  { crashes, cause }: NonNullable<CrashRecord['previous']>,
): void {
  log.error(`The last start ended badly (${crashes} in a row). ${cause}`);
  problems.raise({
    key: 'restarted',
    message: `Toki Ante stopped unexpectedly and has started again. ${cause.split('\n')[0] ?? ''}`,
    remedy: 'Nothing, if it is rare. Otherwise save the diagnostics and send them to the artist.',
  });
}

/** Decides how this process ends: by Quit, by a crash, or at the hands of the watchdog. */
export function superviseSelf(profile: string, supervised: boolean): Lifecycle {
  const record = new CrashRecord(profile);
  const lastWords = (): LastWords => ({
    file: record.file,
    text: record.text('It stopped responding.'),
  });
  const watchdog = startWatchdog(lastWords());
  let stopShow: (() => Promise<void>) | undefined;
  let ending = false;

  function crash(cause: string): void {
    console.error(cause);
    if (ending) return;
    ending = true;
    record.blame(cause);
    // Left to itself, an app that cannot even start would come back for ever.
    if (!supervised && stopShow) app.relaunch();
    app.exit(EXIT.crash);
  }

  async function quit(): Promise<void> {
    ending = true;
    record.erase();
    await Promise.race([stopShow?.().catch(console.error), delay(QUIT_LIMIT_MS)]);
    app.exit(EXIT.quit);
  }

  // Without these Electron shows a dialog, or only warns, and carries on half alive.
  process.on('uncaughtException', (error) => crash(inspect(error)));
  process.on('unhandledRejection', (error) => crash(inspect(error)));
  // The terminal that started the app may be long gone.
  process.stderr.on('error', () => undefined);
  // Electron installs handlers just before it is ready, but loses them as soon as any library
  // adds and removes one of its own, as the atomic writer does.
  void app.whenReady().then(() => {
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => app.quit());
  });
  app.on('window-all-closed', () => undefined);
  app.on('before-quit', (event) => {
    event.preventDefault();
    if (!ending) void quit();
  });

  return {
    async backOff() {
      const crashes = record.previous?.crashes ?? 0;
      const pause = pauseAfter(crashes);
      if (pause === 0) return;
      console.error(`Toki Ante has failed ${crashes} times in a row; waiting ${pause / 1000} s.`);
      await new Promise((resolve) => {
        setTimeout(resolve, pause);
        app.once('second-instance', resolve);
        void delay(FIRST_ACTIVATION_MS).then(() => app.once('activate', resolve));
      });
    },
    started(reporters, stop) {
      stopShow = stop;
      watchdog.tighten();
      watchGpu(reporters.log, crash);
      const how = supervised ? 'supervised' : 'by hand';
      reporters.log.info(`Toki Ante ${app.getVersion()} has started (${how}).`);
      if (record.previous) reportCrash(reporters, record.previous);
      setTimeout(() => {
        if (ending) return;
        record.settle();
        watchdog.leave(lastWords());
        reporters.problems.clear('restarted');
      }, SETTLED_AFTER_MS);
    },
  };
}
