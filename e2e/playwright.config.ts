import { defineConfig } from '@playwright/test';
import { launchOptions } from './support/chromium.ts';

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../test-results',
  // Each worker starts a server of its own.
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // Generous, for a busy machine. No test asserts on time.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    launchOptions: await launchOptions(),
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    timezoneId: 'UTC',
    reducedMotion: 'reduce',
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
  },
});
