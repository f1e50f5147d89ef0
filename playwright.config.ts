import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/find-browser.ts';

export default defineConfig({
  testDir: 'e2e',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
    // The whole browser builds a window and its toolbar for every test, even when headless.
    launchOptions: chromiumOptions(['chromium-headless-shell']),
  },
});
