import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    globalSetup: 'tests/support/build.ts',
    setupFiles: 'tests/support/seed.ts',
    // Generous, since these only end a hang: no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    // Vitest would leave a core idle, which on two is half.
    maxWorkers: '100%',
  },
});
