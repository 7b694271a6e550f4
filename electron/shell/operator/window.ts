import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { app, BrowserWindow, screen } from 'electron';
import { DESK_REQUESTS } from '../../../shared/protocol/desk-requests.ts';
import type { Section } from '../../../shared/protocol/desk.ts';
import { messageOf } from '../../support/reporting.ts';
import { lockedPreferences } from '../pages.ts';
import type { Desk, DeskOptions } from './desk.ts';

/** A window left open would cover part of the wall and offer its controls to visitors. */
const IDLE_MILLISECONDS = 10 * 60_000;

interface Operator {
  open(section?: Section): void;
  /** Opens the walk-through, on a first start only. */
  welcomeOnce(): Promise<void>;
  close(): void;
}

/** In the middle of the display that the pointer is on. */
function placement(): Electron.Rectangle {
  const area = screen.getDisplayNearestPoint(screen.getCursorScreenPoint()).workArea;
  const [width, height] = [Math.min(1000, area.width), Math.min(1040, area.height - 60)];
  const x = area.x + Math.round((area.width - width) / 2);
  return { x, y: area.y + Math.round((area.height - height) / 2), width, height };
}

export function createOperator(options: DeskOptions & { pageUrl: string }): Operator {
  const { pageUrl, services } = options;
  let current: BrowserWindow | null = null;
  let desk: Promise<Desk> | undefined;

  /** The handlers belong to this window's contents, so no other window's message reaches them. */
  function listen({ webContents }: BrowserWindow): void {
    for (const name of DESK_REQUESTS) {
      webContents.ipc.handle(`operator:${name}`, async ({ senderFrame }, payload: unknown) => {
        const isOurPage = senderFrame?.parent === null && senderFrame.url.split('#')[0] === pageUrl;
        if (!isOurPage) throw new Error('Only the operator window may ask this.');
        desk ??= import('./desk.ts').then(({ createDesk }) => createDesk(options));
        return (await desk)[name](payload);
      });
    }
  }

  function create(): BrowserWindow {
    const window = new BrowserWindow({
      ...placement(),
      minWidth: 860,
      minHeight: 480,
      backgroundColor: '#0c0b0a',
      autoHideMenuBar: true,
      fullscreenable: false,
      webPreferences: lockedPreferences,
    });
    const idle = setTimeout(close, IDLE_MILLISECONDS);
    window.webContents.on('input-event', () => idle.refresh());
    window.webContents.on('render-process-gone', () => setImmediate(close));
    // A screen that is clicked, swapped or reloaded comes to the front, and would hide this window.
    const stayInFront = (_: unknown, focused: BrowserWindow): void => {
      if (focused !== window && !window.isMinimized()) window.focus();
    };
    app.on('browser-window-focus', stayInFront);
    window.on('closed', () => {
      app.off('browser-window-focus', stayInFront);
      clearTimeout(idle);
      if (current === window) current = null;
    });
    listen(window);
    return window;
  }

  function open(section?: Section): void {
    const needsPage = current === null || section !== undefined;
    current ??= create();
    if (needsPage) {
      current.loadURL(`${pageUrl}#${section ?? 'show'}`).catch((error: unknown) => {
        services.log.warn(`The operator window did not load: ${messageOf(error)}`);
      });
    }
    if (current.isMinimized()) current.restore();
    current.show();
    // Elsewhere this would focus the app's first window, and so cover this one with the wall.
    if (process.platform === 'darwin') app.focus({ steal: true });
    current.focus();
  }

  function close(): void {
    current?.destroy();
    current = null;
  }

  async function welcomeOnce(): Promise<void> {
    try {
      await writeFile(join(services.dataFolder, 'welcomed'), '{"format":1}\n', { flag: 'wx' });
    } catch {
      // Either it has been shown, or it could not be noted and would return at every start.
      return;
    }
    open('welcome');
  }

  return { open, welcomeOnce, close };
}
