import { defineConfig } from '@playwright/test';
import { browserOptions } from './e2e/rig/browser.ts';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  // Three windows drawn without a graphics card are work enough for two cores.
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  // Limits for hangs only: every wait is on a condition.
  timeout: 300_000,
  expect: { timeout: 90_000 },
  use: { launchOptions: browserOptions },
});
