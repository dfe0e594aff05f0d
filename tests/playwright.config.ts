import { defineConfig } from '@playwright/test';
import { QUIET_FLAGS } from './browser/support/find-browser.ts';

/** The slowest files, all of whose tests are sweeps. */
const SWEEPS =
  /\b(every-lesson|frames|from-disk|keyboard|offline|print|sequences|touch|true-pictures)\.spec\.ts$/;

export default defineConfig({
  testDir: './browser',
  // A project's name is searched as a tag is.
  projects: [{ testIgnore: SWEEPS }, { name: '@sweep', testMatch: SWEEPS }],
  outputDir: '../.output/playwright',
  globalSetup: './browser/support/setup.ts',
  fullyParallel: true,
  workers: 2,
  // A busy machine can time a test out. One that needs its second try is still listed, as flaky.
  retries: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'dot',
  use: {
    // Both are set by the global setup, before the workers read this file.
    baseURL: process.env.SITE_ADDRESS,
    launchOptions: { executablePath: process.env.QUICK_CHROME, args: QUIET_FLAGS },
    viewport: { width: 1366, height: 768 },
    reducedMotion: 'reduce',
    // Only the offline tests want the whole site stored.
    serviceWorkers: 'block',
    actionTimeout: 20_000,
  },
});
