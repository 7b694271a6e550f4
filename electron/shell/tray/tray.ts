import { join } from 'node:path';
import { Menu, type MenuItemConstructorOptions as Item, Tray } from 'electron';
import { packageFolder } from '../../support/paths.ts';
import { headline, iconName, type MenuActions, type MenuFacts, menuTemplate } from './menu.ts';

/** macOS tints an image whose name ends in Template to suit the menu bar. */
function iconPath(name: string): string {
  const suffix = process.platform === 'darwin' ? 'Template' : '';
  return join(packageFolder, 'assets/icons', `${name}${suffix}.png`);
}

/** The icon and its menu. It is collected, and vanishes, unless something keeps hold of it. */
export class StatusTray {
  readonly #tray = new Tray(iconPath('tray'));
  readonly #actions: MenuActions;
  #shown = '';
  /** By their templates. On Linux, Electron never frees a submenu that a tray has held. */
  #submenus = new Map<string, Electron.Menu>();

  constructor(actions: MenuActions) {
    this.#actions = actions;
  }

  /** Replacing a menu closes it under the operator's hand, so only a visible change does that. */
  show(facts: MenuFacts, force: boolean): void {
    const template = menuTemplate(facts, this.#actions);
    const appearance = JSON.stringify(template);
    if (this.#tray.isDestroyed() || (appearance === this.#shown && !force)) return;
    this.#shown = appearance;
    this.#tray.setImage(iconPath(iconName(facts.status)));
    this.#tray.setToolTip(`Toki Ante: ${headline(facts.status)}`);
    this.#tray.setContextMenu(this.#build(template));
  }

  #build(template: readonly Item[]): Electron.Menu {
    const earlier = this.#submenus;
    this.#submenus = new Map();
    const items = template.map((item) => {
      if (!Array.isArray(item.submenu)) return item;
      const key = JSON.stringify(item.submenu);
      const submenu = earlier.get(key) ?? Menu.buildFromTemplate(item.submenu);
      this.#submenus.set(key, submenu);
      return { ...item, submenu };
    });
    return Menu.buildFromTemplate(items);
  }
}
