import { existsSync } from 'node:fs';
import type { LaunchOptions } from '@playwright/test';
import { findOnPath } from '../../build/setup/commands.ts';

const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** An installed Chromium or Chrome. With neither, Playwright uses the one that it downloads. */
export const installedBrowser =
  (await findOnPath('chromium')) ??
  (await findOnPath('google-chrome')) ??
  (existsSync(MAC_CHROME) ? MAC_CHROME : undefined);

export const browserOptions: LaunchOptions = { executablePath: installedBrowser };
