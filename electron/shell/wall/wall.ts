import { type BrowserWindow, powerMonitor, screen as displays } from 'electron';
import { type Screen, SCREENS } from '../../../shared/protocol/wall.ts';
import type { WallFeed } from '../../broadcast/broadcaster.ts';
import { messageOf } from '../../support/reporting.ts';
import { onGpuLost } from '../recovery/gpu.ts';
import type { Reporters } from '../recovery/lifecycle.ts';
import type { Supply } from './gateway.ts';
import { layOut, type Place, wallMonitors } from './layout.ts';
import { swapped, writeOrder } from './order.ts';
import { TICK_MS } from './pulse.ts';
import { ScreenWindow } from './screen-window.ts';

/** Waking monitors report several layouts in quick succession. */
const DEBOUNCE_MS = 500;
/** Catches a change that no event announced, and a window that something else has moved. */
const RECONCILE_MS = 2000;

/** Where a window opens when there is no display at all. */
const NOWHERE: Place = { bounds: { x: 0, y: 0, width: 540, height: 960 }, fullScreen: false };

interface WallSource extends Reporters {
  feed: WallFeed;
}

/** The three windows. They open at once, and follow the show when it is connected. */
export class Wall {
  readonly #windows = new Map<Screen, ScreenWindow>();
  readonly #dataFolder: string;
  readonly #supply: Supply;
  #order: readonly Screen[];
  #source: WallSource | undefined;
  #layout = '';
  #moving = false;
  #locked = false;
  #saving = Promise.resolve();
  #feed: (feed: WallFeed) => void = () => undefined;

  constructor(dataFolder: string, order: readonly Screen[], afterimage: string | undefined) {
    this.#dataFolder = dataFolder;
    this.#order = order;
    this.#supply = { afterimage, feed: new Promise((resolve) => (this.#feed = resolve)) };
    const places = layOut(wallMonitors(displays.getAllDisplays()));
    for (const [at, screen] of order.entries()) {
      const onLost = (cause: string): void => this.#reportLoss(screen, cause);
      this.#windows.set(
        screen,
        new ScreenWindow(screen, places[at] ?? NOWHERE, this.#supply, onLost),
      );
    }
  }

  async firstDrawn(): Promise<void> {
    await Promise.all([...this.#windows.values()].map(({ firstDrawn }) => firstDrawn));
  }

  connect(source: WallSource): void {
    this.#source = source;
    this.#supply.afterimage = undefined;
    this.#feed(source.feed);
    this.#watch();
  }

  /** A window for a question to hang from: one with no parent stops the main thread on macOS. */
  get anchor(): BrowserWindow | undefined {
    return [...this.#windows.values()].find(({ window }) => !window.isDestroyed())?.window;
  }

  list(): { displays: number; order: readonly Screen[] } {
    return { displays: wallMonitors(displays.getAllDisplays()).length, order: this.#order };
  }

  swap(a: Screen, b: Screen): void {
    const order = (this.#order = swapped(this.#order, a, b));
    this.#saving = this.#saving
      .then(() => writeOrder(this.#dataFolder, order))
      .catch((error: unknown) => {
        this.#source?.log.warn(`The order of the screens was not saved: ${messageOf(error)}`);
      });
    void this.#reconcile();
  }

  #watch(): void {
    let timer: NodeJS.Timeout | undefined;
    const reconcileIn = (milliseconds: number): void => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        reconcileIn(RECONCILE_MS);
        void this.#reconcile();
      }, milliseconds);
    };
    const changed = (): void => {
      this.#layout = '';
      reconcileIn(DEBOUNCE_MS);
    };
    displays.on('display-added', changed);
    displays.on('display-removed', changed);
    displays.on('display-metrics-changed', changed);
    powerMonitor.on('resume', changed);
    powerMonitor.on('lock-screen', () => (this.#locked = true));
    powerMonitor.on('unlock-screen', () => (this.#locked = false));
    onGpuLost(() => {
      // Chromium starts another, but a page can go on drawing frames that come out empty.
      for (const window of this.#windows.values()) window.restart('lost its graphics');
    });
    changed();
    setInterval(() => this.#checkPulses(), TICK_MS);
  }

  #checkPulses(): void {
    const shouldDraw = this.#source?.feed.state.presentation.state !== 'closed' && !this.#locked;
    for (const [screen, window] of this.#windows) {
      window.checkPulse(shouldDraw);
      if (window.settled) this.#source?.problems.clear(`screen-${screen}`);
    }
  }

  /** Reads the displays afresh and moves whatever is out of place, so it is safe to repeat. */
  async #reconcile(): Promise<void> {
    if (this.#moving) return;
    const monitors = wallMonitors(displays.getAllDisplays());
    const places = layOut(monitors);
    const layout = JSON.stringify([this.#order, places]);
    if (layout !== this.#layout) {
      this.#layout = layout;
      this.#reportDisplays(monitors.length);
      for (const [at, screen] of this.#order.entries()) {
        this.#windows.get(screen)?.assign(places[at] ?? NOWHERE);
      }
    }
    this.#moving = true;
    await Promise.all([...this.#windows.values()].map((window) => window.returnToPlace()));
    this.#moving = false;
  }

  #reportDisplays(count: number): void {
    if (count === SCREENS.length) return this.#source?.problems.clear('displays');
    this.#source?.problems.raise({
      key: 'displays',
      message: 'Fewer than three displays are connected, so the screens are sharing.',
      remedy: "Check each monitor's power and cable. The screens spread out again by themselves.",
    });
  }

  #reportLoss(screen: Screen, cause: string): void {
    this.#source?.problems.raise({
      key: `screen-${screen}`,
      message: `The ${screen} screen stopped (${cause}) and was started again.`,
      remedy: 'Nothing, if it is rare. Otherwise restart the computer.',
    });
  }
}
