import { setTimeout as delay } from 'node:timers/promises';
import type { BrowserWindow } from 'electron';
import type { Place } from './layout.ts';

/** A window manager answers in its own time, and drops a request that overtakes another. */
const STEP_MS = 200;
/** Scaled displays round their edges. */
const TOLERANCE = 2;

// Native full screen on macOS gives each window a Space, and often fails for all but the first.
const isMac = process.platform === 'darwin';

function isFull(window: BrowserWindow): boolean {
  return isMac ? window.isSimpleFullScreen() : window.isFullScreen();
}

export function setFull(window: BrowserWindow, full: boolean): void {
  if (isMac) window.setSimpleFullScreen(full);
  else window.setFullScreen(full);
}

export function isAt(window: BrowserWindow, { bounds, fullScreen }: Place): boolean {
  const actual = window.getBounds();
  const sides = ['x', 'y', 'width', 'height'] as const;
  return (
    isFull(window) === fullScreen &&
    sides.every((side) => Math.abs(actual[side] - bounds[side]) <= TOLERANCE)
  );
}

/** Some window managers ignore `restore`, and bring a window back only when it asks to be shown. */
export function keepInSight(window: BrowserWindow): void {
  if (!window.isMinimized()) return;
  window.restore();
  window.show();
}

/** A full-screen window cannot be moved, so it leaves, moves and enters again. */
export async function moveTo(window: BrowserWindow, place: Place): Promise<void> {
  const steps = [
    () => {
      if (isFull(window)) setFull(window, false);
    },
    () => {
      if (window.isMaximized()) window.unmaximize();
      window.setBounds(place.bounds);
    },
    () => (place.fullScreen ? setFull(window, true) : window.setBounds(place.bounds)),
  ];
  for (const step of steps) {
    if (window.isDestroyed()) return;
    step();
    await delay(STEP_MS);
  }
}
