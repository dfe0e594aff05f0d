import { defineConfig } from 'vitest/config';
import { MODULES_FOLDER, writeModules } from '../src/build/messages/catalogs.ts';
import { simdLoop } from '../src/build/simd-loop.ts';

writeModules();

export default defineConfig({
  plugins: [simdLoop()],
  resolve: { alias: { '@words': MODULES_FOLDER } },
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  test: {
    root: import.meta.dirname,
    include: ['**/*.test.ts'],
    setupFiles: ['./seed-properties.ts'],
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
  cacheDir: '../node_modules/.vite',
});
