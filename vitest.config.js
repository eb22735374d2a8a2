import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    exclude: ['test/browser/**', 'test/ssh/**'],
    maxWorkers: '100%',
    // Only a guard against hangs: a busy shared server must not fail a test.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
