import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import type { FakeOllama } from '../fakes/ollama.ts';
import type { App } from '../rig/app.ts';
import type { Rig } from '../rig/rig.ts';

export const HOOK_PATH = '/hook/staple-0123';

export const button = (within: Pick<Page, 'getByRole'>, name: string) =>
  within.getByRole('button', { name, exact: true });
export const row = (page: Page, name: string | RegExp) => page.getByRole('group', { name });
const link = (page: Page, name: string) => page.getByRole('navigation').getByRole('link', { name });
export const visit = (page: Page, name: string) => link(page, name).click();

export async function confirm(page: Page, asker: Locator) {
  await asker.click();
  await page.getByRole('dialog').getByRole('button').last().click();
}

export interface Scene {
  app: App;
  rig: Rig | undefined;
  desk: Page;
  wall: Locator;
  ollama: FakeOllama;
  alerts: unknown[];
  dataFolder: string;
}

/** Playwright's own clicks also reach a window that the wall covers. The X pointer's do not. */
export async function expectInFront({ app, rig, desk }: Scene, name: string) {
  if (!rig) return visit(desk, name);
  const window = await app.electron.browserWindow(desk);
  await expect(async () => {
    const { x, y } = await window.evaluate((one) => one.getContentBounds());
    const box = await link(desk, name).boundingBox();
    const at = [x + (box?.x ?? 0) + 40, y + (box?.y ?? 0) + 16].map(Math.round);
    await rig.run('xdotool', 'mousemove', ...at, 'click', 1);
    await expect(link(desk, name)).toHaveAttribute('aria-current', 'page', { timeout: 3000 });
  }).toPass({ timeout: 30_000 });
}

/** A `systemctl` that only makes and removes the link that the real one would. */
export async function standInForSystemd(folder: string) {
  await mkdir(join(folder, 'systemd'), { recursive: true });
  const script = `#!/bin/sh
cd "$XDG_CONFIG_HOME/systemd/user" && mkdir -p graphical-session.target.wants
case $2 in
  enable) ln -s ../toki-ante.service graphical-session.target.wants ;;
  disable) rm graphical-session.target.wants/toki-ante.service ;;
esac
`;
  await writeFile(join(folder, 'systemctl'), script, { mode: 0o755 });
  return {
    PATH: `${folder}:${process.env.PATH}`,
    XDG_RUNTIME_DIR: folder,
    XDG_CONFIG_HOME: folder,
  };
}
