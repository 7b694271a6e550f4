import { defineConfig } from '@playwright/test';
import { browserOptions } from './e2e/rig/browser.ts';
import { whyNoRig } from './e2e/rig/rig.ts';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  // On Linux each test has an X server of its own. Elsewhere they would share the desktop.
  workers: whyNoRig ? 1 : 2,
  forbidOnly: true,
  reporter: 'list',
  // Limits for hangs only: every wait is on a condition.
  timeout: 300_000,
  expect: { timeout: 90_000 },
  use: { launchOptions: browserOptions },
});
