import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/components/**', 'test/storage/**', 'test/demo/app/**'],
    testTimeout: 60_000,
    // Loading the engine anew for each file would take longer than the tests do.
    isolate: false,
    // The default leaves one core idle, which on two is half of them.
    maxWorkers: '100%',
  },
});
