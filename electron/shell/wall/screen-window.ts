import { BrowserWindow } from 'electron';
import type { Screen } from '../../../shared/protocol/wall.ts';
import { lockedPreferences, pageUrl } from '../pages.ts';
import { connectScreen, type Supply } from './gateway.ts';
import type { Place } from './layout.ts';
import { isAt, keepInSight, moveTo, setFull } from './placement.ts';
import { Pulse } from './pulse.ts';

/** The colour of the pages, so that a screen that is loading or lost is dark and never white. */
const GROUND = '#0c0b0a';
/** Some window managers will not have a window where we want it. */
const MAX_MOVES = 3;

/** One screen of the wall, kept in its place and kept alive. */
export class ScreenWindow {
  readonly #pulse = new Pulse();
  readonly #url: string;
  readonly #supply: Supply;
  readonly #onLost: (cause: string) => void;
  #window: BrowserWindow;
  #place: Place;
  #moves = 0;
  #recovery: { cause: string; timer: NodeJS.Timeout } | undefined;
  #onDrawn = (): void => undefined;
  readonly firstDrawn = new Promise<void>((resolve) => (this.#onDrawn = resolve));

  constructor(screen: Screen, place: Place, supply: Supply, onLost: (cause: string) => void) {
    this.#url = pageUrl(`index.html?screen=${screen}`);
    this.#place = place;
    this.#supply = supply;
    this.#onLost = onLost;
    this.#window = this.#open();
    this.#load();
  }

  get window(): BrowserWindow {
    return this.#window;
  }

  get settled(): boolean {
    return this.#pulse.settled;
  }

  assign(place: Place): void {
    this.#place = place;
    this.#moves = 0;
    // A screen may have failed for want of a display, so a change of displays ends its back-off.
    if (!this.#recovery) return;
    const { cause, timer } = this.#recovery;
    clearTimeout(timer);
    this.#recovery = undefined;
    this.#recover(cause, 0);
  }

  async returnToPlace(): Promise<void> {
    if (this.#window.isDestroyed()) return;
    keepInSight(this.#window);
    if (isAt(this.#window, this.#place)) this.#moves = 0;
    else if (this.#moves++ < MAX_MOVES) await moveTo(this.#window, this.#place);
  }

  checkPulse(shouldDraw: boolean): void {
    if (this.#recovery) return;
    const verdict = this.#pulse.tick(shouldDraw);
    if (verdict !== 'well') this.restart(verdict);
  }

  /** Gives the page a new process. */
  restart(cause: string): void {
    if (this.#recovery || this.#window.isDestroyed()) return;
    // Asking the page to crash needs its help, and can raise the system's crash dialog.
    const pid = this.#window.webContents.getOSProcessId();
    this.#recover(cause);
    try {
      if (pid > 0) process.kill(pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  }

  #open(): BrowserWindow {
    const window = new BrowserWindow({
      ...this.#place.bounds,
      backgroundColor: GROUND,
      frame: false,
      hasShadow: false,
      roundedCorners: false,
      movable: false,
      minimizable: false,
      enableLargerThanScreen: true,
      webPreferences: { ...lockedPreferences, backgroundThrottling: false },
    });
    if (this.#place.fullScreen) setFull(window, true);
    window.on('close', (event) => event.preventDefault());
    window.on('will-resize', (event) => event.preventDefault());
    window.on('closed', () => this.#recover('closed'));

    const { webContents } = window;
    // No key reaches the page or a menu. The operator's shortcut is the system's, and comes first.
    webContents.on('before-input-event', (event) => event.preventDefault());
    webContents.on('did-navigate', () => this.#pulse.loading());
    webContents.on('render-process-gone', (_event, { reason }) => this.#recover(reason));
    connectScreen(webContents, this.#url, this.#supply, (drawing) => {
      this.#pulse.beat(drawing);
      if (drawing) this.#onDrawn();
    });
    return window;
  }

  #load(): void {
    this.#pulse.loading();
    // A page that fails to load never beats, and is tried again for that.
    this.#window.loadURL(this.#url).catch(() => undefined);
  }

  /** Always on a later tick: loading from inside the event can take the whole app down. */
  #recover(cause: string, pause?: number): void {
    if (this.#recovery) return;
    const timer = setTimeout(() => {
      this.#onLost(cause);
      if (this.#window.isDestroyed()) this.#window = this.#open();
      this.#recovery = undefined;
      this.#load();
    }, pause ?? this.#pulse.lost());
    this.#recovery = { cause, timer };
  }
}
