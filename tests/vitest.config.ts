import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['**/*.test.ts'],
    setupFiles: ['./seed-properties.ts'],
    testTimeout: 60_000,
  },
  cacheDir: '../node_modules/.vite',
});
