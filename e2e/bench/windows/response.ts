import { readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { readLog } from '../../rig/log.ts';
import { command } from '../../rig/command.ts';
import { until } from '../../rig/processes.ts';
import { chooseInTray, watchMenu } from '../../rig/tray.ts';
import { currentRun, type Main, savedPast } from '../../rig/wall.ts';
import { figure, limitRow, median, type Row } from '../row.ts';
import { configure, inspecting, type Stand } from './stand.ts';

const FRAME_MS = 1000 / 60;
/** Long enough to take in a decision and a new question, which repaint all three screens. */
const WATCHED_MS = 180_000;
/** The world in which Electron runs a preload. */
const PRELOAD_WORLD = 999;

/**
 * The preload confirms each message as it hands it to the page, so a dot added at that moment is
 * in the same frame as the event. Element Timing says when that frame reached the display.
 */
const WATCH_FRAMES = `{
  const { postMessage } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (sequence) {
    const dot = Object.assign(document.createElement('div'), { textContent: '.' });
    Object.assign(dot.style, { position: 'fixed', top: 0, contain: 'strict', width: '9px', height: '9px', font: '8px/1 serif' });
    dot.setAttribute('elementtiming', sequence);
    document.body.append(dot);
    postMessage.call(this, sequence);
  };
  globalThis.presented = {};
  new PerformanceObserver((list) => {
    for (const { identifier, renderTime, element } of list.getEntries()) {
      presented[identifier] = performance.timeOrigin + renderTime;
      element?.remove();
    }
  }).observe({ type: 'element' });
}`;

/** For every event, the milliseconds from its release until the last of the screens showed it. */
const latencies = (main: Main) =>
  main.evaluate(
    async ({ webContents, MessageChannelMain }, { WATCH_FRAMES, PRELOAD_WORLD, WATCHED_MS }) => {
      const wait = (time: number) => new Promise((resolve) => setTimeout(resolve, time));
      const inPreloads = (code: string) =>
        Promise.all(
          webContents
            .getAllWebContents()
            .map((one) => one.executeJavaScriptInIsolatedWorld(PRELOAD_WORLD, [{ code }])),
        );
      await inPreloads(`${WATCH_FRAMES}; null`);

      const released = new Map<number, number>();
      const ports = Object.getPrototypeOf(new MessageChannelMain().port1);
      const { postMessage } = ports;
      ports.postMessage = function (message: { sequence: number }) {
        const now = performance.timeOrigin + performance.now();
        if (!released.has(message.sequence)) released.set(message.sequence, now);
        postMessage.call(this, message);
      };
      await wait(WATCHED_MS);
      ports.postMessage = postMessage;
      await wait(2000);

      const screens = await inPreloads('presented');
      const never = Number.MAX_SAFE_INTEGER;
      return [...released].map(
        ([sequence, at]) => Math.max(...screens.map((shown) => shown[sequence] ?? never)) - at,
      );
    },
    { WATCH_FRAMES, PRELOAD_WORLD, WATCHED_MS },
  );

/** Starts a run of 600 words, the most that a language may have, beside the stand's own. */
async function startFullLexicon({ dataFolder }: Stand): Promise<void> {
  const words = join(dataFolder, 'words.json');
  await writeFile(words, (await command(dataFolder, 'roots', '--count', '600')).stdout);
  const made = await command(dataFolder, 'run', '--new', '--words', words, '--generations', '1');
  if (made.code !== 0) throw new Error(made.stderr);
}

interface Stall {
  milliseconds: number;
  /** The same, counting only the time in which the thread had a core. */
  working: number;
}

function watchStalls() {
  const { readFileSync } = process.getBuiltinModule('fs');
  const read = (): Stall => ({
    milliseconds: performance.now(),
    working: parseInt(readFileSync('/proc/thread-self/schedstat', 'utf8'), 10) / 1e6,
  });
  const { longest } = Object.assign(globalThis, { longest: { milliseconds: 0, working: 0 } });
  let last = read();
  setInterval(() => {
    const now = read();
    for (const key of ['milliseconds', 'working'] as const)
      longest[key] = Math.max(longest[key], now[key] - last[key]);
    last = now;
  }, 2);
}

const stallRow = (exporting: string, { milliseconds, working }: Stall) =>
  limitRow(
    `Longest stall of the main process, exporting ${exporting}`,
    milliseconds,
    'ms',
    50,
    `its own work: ${figure(working, 'ms')} at most`,
  );

/** The longest that a timer in the main process was kept waiting by generations and an export. */
const longestStall = (stand: Stand) =>
  inspecting(stand, async (main) => {
    const { dataFolder } = stand;
    await watchMenu(main);
    await delay(3000);
    await main.evaluate(watchStalls);
    const { generation } = await currentRun(dataFolder);
    await chooseInTray(main, 'Export');
    const exported = async () => {
      const names = await readdir(join(dataFolder, 'exports'), { recursive: true });
      return names.some((name) => name.endsWith('specimen.html'));
    };
    await until('the export', exported, 600_000).catch(async (error) => {
      throw new Error(await readLog(dataFolder), { cause: error });
    });
    for (const more of [0, 1, 2]) await savedPast(dataFolder, generation + more);
    return main.evaluate(() => Reflect.get(globalThis, 'longest') as Stall);
  });

export async function measureResponse(stand: Stand): Promise<Row[]> {
  const hurry = () => configure(stand, '[wall]\nwords_per_minute = 6000');
  await hurry();
  const longRun = await longestStall(stand);
  await startFullLexicon(stand);
  const fullLexicon = await longestStall(stand);

  await configure(stand);
  const frames = await inspecting(stand, async (main) => {
    await delay(5000);
    return (await latencies(main)).map((time) => time / FRAME_MS).sort((a, b) => a - b);
  });
  return [
    limitRow(
      'Event released to pixels on all three screens, 95th percentile, 600 words',
      frames[Math.ceil(frames.length * 0.95) - 1],
      'frames',
      3,
      `median ${figure(median(frames), 'frames')} of ${frames.length} events`,
    ),
    stallRow('1,000 generations', longRun),
    stallRow('600 words', fullLexicon),
  ];
}
