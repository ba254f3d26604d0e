import { defineConfig } from '@playwright/test';
import { findQuickChromium, QUIET_FLAGS } from './scripts/chromium.mjs';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.journey.ts',
  workers: process.env.CI ? 2 : 1,
  reporter: 'list',
  forbidOnly: true,
  // Limits catch hangs only. Speed is the benchmark's business.
  timeout: 300_000,
  expect: { timeout: 45_000 },
  use: {
    actionTimeout: 45_000,
    viewport: { width: 1100, height: 760 },
    // Games then draw only when something changes, which suits machines with no GPU.
    contextOptions: { reducedMotion: 'reduce' },
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: await findQuickChromium(),
      // Emulated WebGL is slow. The journeys that are about WebGL ask for it themselves.
      args: [...QUIET_FLAGS, '--disable-gpu', '--disable-webgl'],
    },
  },
});
