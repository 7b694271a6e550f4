import { defineConfig } from '@playwright/test';
import { missingPackages, RIG_PACKAGES } from './build/setup/system-packages.ts';
import { browserOptions } from './e2e/rig/browser.ts';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  // On the rig each test has an X server of its own. Without it they would share the desktop.
  workers: (await missingPackages(RIG_PACKAGES)).length === 0 ? 2 : 1,
  forbidOnly: true,
  reporter: 'list',
  // Limits for hangs only: every wait is on a condition.
  timeout: 300_000,
  expect: { timeout: 90_000 },
  use: { launchOptions: browserOptions },
});
