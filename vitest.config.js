import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Some tests start kotlinc; no test measures time.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
