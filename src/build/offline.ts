import type { AstroIntegration } from 'astro';
import { copyFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { generateSW } from 'workbox-build';
import { readCatalogs } from './messages/catalogs.ts';

/** Some hosts answer 404.html with status 404, which would fail the install. This copy is stored. */
const NOT_FOUND_COPY = 'not-found.html';

/** The parts of the fonts that only another language needs. Greek is for mathematics too. */
function foreignFonts(): string[] {
  const { language, script } = new Intl.Locale(readCatalogs().get('language')!['tag']!).maximize();
  const parts = { cyrillic: script === 'Cyrl', vietnamese: language === 'vi' };
  return Object.entries(parts).flatMap(([part, isOwn]) => (isOwn ? [] : `**/*-${part}-*.woff2`));
}

/**
 * Writes the service worker, which stores a whole build at once. A new build waits until every
 * tab of the old one is closed, so it never interrupts a lesson and the two never mix.
 */
export function offline(): AstroIntegration {
  return {
    name: 'offline',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        await copyFile(new URL('404.html', dir), new URL(NOT_FOUND_COPY, dir));
        await generateSW({
          globDirectory: fileURLToPath(dir),
          swDest: fileURLToPath(new URL('sw.js', dir)),
          globPatterns: ['**/*.{html,js,css,woff2,svg,png,webmanifest}'],
          globIgnores: ['404.html', 'preview.png', ...foreignFonts()],
          navigateFallback: NOT_FOUND_COPY,
          navigateFallbackAllowlist: [/\/404\.html(\?|$)/],
          dontCacheBustURLsMatching: /^_astro\//,
          ignoreURLParametersMatching: [/.*/],
          clientsClaim: true,
          inlineWorkboxRuntime: true,
          sourcemap: false,
        });
      },
    },
  };
}
