import { defineConfig } from 'vitest/config';
import { MODULES_FOLDER, writeModules } from '../src/build/messages/catalogs.ts';
import { simdLoop } from '../src/build/simd-loop.ts';

writeModules();

/** These play thousands of games, or read thousands of texts. `npm run test:sweeps` runs them. */
const SWEEPS = [
  'words/sentences-against-dots.test.ts',
  'formats/import-properties.test.ts',
  'formats/code/{p5,spreadsheet}.test.ts',
  'tools/guess-the-rule.test.ts',
];

export default defineConfig(({ mode }) => ({
  plugins: [simdLoop()],
  resolve: { alias: { '@words': MODULES_FOLDER } },
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  test: {
    root: import.meta.dirname,
    include: mode === 'sweeps' ? SWEEPS : ['**/*.test.ts'],
    exclude: mode === 'sweeps' ? [] : SWEEPS,
    setupFiles: ['./seed-properties.ts'],
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
  cacheDir: '../node_modules/.vite',
}));
