import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,lti,demo,scripts,docs}/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/*.browser.test.ts'],
    maxWorkers: '100%',
    // Limits catch hangs only. Speed is the benchmark's business.
    testTimeout: 480_000,
    hookTimeout: 120_000,
  },
});
