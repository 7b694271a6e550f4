import type { Menu, MenuItem } from 'electron';
import type { Box } from './camera.ts';
import { until } from './processes.ts';
import type { Rig } from './rig.ts';
import { boxOf, type Main, managedWindows } from './wall.ts';

interface MenuEntry {
  label: string;
  type: string;
  checked: boolean;
}

type Watched = { trayMenu?: Menu };

const SEPARATOR_HEIGHT = 1;

async function click(rig: Rig, x: number, y: number, button = 1): Promise<void> {
  await rig.run('xdotool', 'mousemove', '--sync', Math.round(x) - 1, Math.round(y));
  await rig.run('xdotool', 'mousemove', Math.round(x), Math.round(y), 'click', button);
}

/** Starts a system tray that stays above the full-screen windows, as a menu bar on macOS does. */
export async function startTray(rig: Rig): Promise<string> {
  const shape = '--edge top --align left --widthtype pixel --width 40 --height 32';
  rig.start('trayer', ...shape.split(' '), '--SetPartialStrut', 'false');
  const tray = await until('the tray', async () => (await managedWindows(rig))[0]);
  await rig.run('xdotool', 'set_window', '--overrideredirect', 1, tray);
  await rig.run('xdotool', 'windowunmap', '--sync', tray);
  await until('the tray to be let go', async () => (await managedWindows(rig)).length === 0);
  await rig.run('xdotool', 'windowmap', '--sync', tray);
  return String(tray);
}

/** Collects garbage, and calls a function on an array of every menu that is still in the heap. */
const onLivingMenus = (main: Main, functionDeclaration: string): Promise<unknown> =>
  main.evaluate(async ({ Menu }, functionDeclaration) => {
    const session = new (process.getBuiltinModule('inspector/promises').Session)();
    session.connect();
    Object.assign(globalThis, { menuPrototype: Menu.prototype });
    const { result } = await session.post('Runtime.evaluate', { expression: 'menuPrototype' });
    const { objects } = await session.post('Runtime.queryObjects', {
      prototypeObjectId: result.objectId!,
    });
    const { objectId } = objects;
    const answer = await session.post('Runtime.callFunctionOn', { objectId, functionDeclaration });
    session.disconnect();
    return answer.result.value;
  }, functionDeclaration);

export const countMenus = (main: Main) =>
  onLivingMenus(main, 'function () { return this.length; }') as Promise<number>;

/** Reads the menu as the app last gave it to the tray. */
export async function watchMenu(main: Main): Promise<() => Promise<MenuEntry[]>> {
  await main.evaluate(({ Tray }) => {
    const { setContextMenu } = Tray.prototype;
    Tray.prototype.setContextMenu = function (menu) {
      Object.assign(globalThis, { trayMenu: menu });
      setContextMenu.call(this, menu);
    };
  });
  // A tray does not tell which menu it has, so one given before now is found in the heap.
  await onLivingMenus(
    main,
    `function () {
      globalThis.trayMenu ??= this.find(({ items }) => items?.at(-1)?.label === 'Quit');
    }`,
  );
  return () =>
    until('the tray menu', () =>
      main.evaluate(() =>
        (globalThis as Watched).trayMenu?.items.map(({ label, type, checked }) => ({
          label,
          type,
          checked,
        })),
      ),
    );
}

/** Runs an item of the watched menu once it is there and enabled. Each step is a pattern. */
export async function chooseInTray(main: Main, ...path: string[]): Promise<void> {
  await until(`"${path.join(' > ')}" in the menu`, () =>
    main.evaluate((_electron, path) => {
      let [menu, item] = [(globalThis as Watched).trayMenu, undefined as MenuItem | undefined];
      for (const part of path) {
        item = menu?.items.find(({ label, enabled }) => enabled && new RegExp(part).test(label));
        menu = item?.submenu;
      }
      if (!item) return false;
      setImmediate(() => {
        // A click ticks a box by itself. Only a tick in the app's next menu should count.
        const { checked } = item;
        item.click();
        item.checked = checked;
      });
      return true;
    }, path),
  );
}

async function openMenus(rig: Rig): Promise<Box[]> {
  const found = await rig.run('xdotool', 'search', '--onlyvisible', '--maxdepth', 1, '--name', '');
  const menus = [];
  for (const window of found.split('\n')) {
    const type = await rig.run('xprop', '-id', window, '_NET_WM_WINDOW_TYPE');
    if (type.includes('MENU')) menus.push(await boxOf(rig, window));
  }
  return menus;
}

async function openTrayMenu(rig: Rig, tray: string): Promise<Box> {
  return until('the tray menu to open', async () => {
    await rig.run('xdotool', 'key', 'Escape', 'windowraise', tray);
    const { x, y } = await boxOf(rig, tray);
    await click(rig, x + 16, y + 16, 3);
    return until('a menu', async () => (await openMenus(rig))[0], 5000);
  });
}

/** Right-clicks the icon and clicks an item, with the real pointer. */
export async function clickInTray(
  rig: Rig,
  tray: string,
  readMenu: () => Promise<MenuEntry[]>,
  label: string,
): Promise<void> {
  await until(`"${label}" in the menu`, async () =>
    (await readMenu()).some((entry) => entry.label === label),
  );
  const menu = await openTrayMenu(rig, tray);
  const entries = await readMenu();
  const separators = (some: MenuEntry[]) => some.filter(({ type }) => type === 'separator').length;
  const row =
    (menu.height - separators(entries) * SEPARATOR_HEIGHT) / (entries.length - separators(entries));
  const above = entries.slice(
    0,
    entries.findIndex((entry) => entry.label === label),
  );
  const top = (above.length - separators(above)) * row + separators(above) * SEPARATOR_HEIGHT;
  await click(rig, menu.x + menu.width / 2, menu.y + top + row / 2);
}

/** Waits for a dialog with two buttons along its foot, and clicks one. */
export async function answerDialog(rig: Rig, side: 'left' | 'right'): Promise<void> {
  const dialog = await until('a dialog', async () => (await managedWindows(rig))[3]);
  await until('the dialog to close', async () => {
    if (!(await managedWindows(rig)).includes(dialog)) return true;
    const { x, y, width, height } = await boxOf(rig, dialog);
    await click(rig, x + width * (side === 'left' ? 0.25 : 0.75), y + height - 14);
    return false;
  });
}
