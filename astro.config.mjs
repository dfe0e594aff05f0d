import { unified } from '@astrojs/markdown-remark';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import { fileURLToPath } from 'node:url';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { generateSW } from 'workbox-build';

/** Left alone, the bundler makes dozens of tiny files, and a page waits for each in turn. */
const CHUNKS = [{ name: 'shared', minShareCount: 12 }];

export default defineConfig({
  base: basePath(process.env.BASE_PATH ?? '/'),
  trailingSlash: 'always',
  integrations: [preact(), mdx(), offline()],
  markdown: {
    syntaxHighlight: false,
    processor: unified({ remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex] }),
  },
  // Keeps the spaces between a sentence and a link on the next line.
  compressHTML: true,
  security: {
    csp: {
      directives: [
        "default-src 'self'",
        "font-src 'self' data:",
        "img-src 'self' data:",
        "base-uri 'none'",
        "form-action 'none'",
      ],
      // Formulas and boards set sizes in style attributes.
      styleDirective: {
        resources: [
          { resource: "'self'", kind: 'element' },
          { resource: "'unsafe-inline'", kind: 'attribute' },
        ],
      },
    },
  },
  vite: {
    // The oldest browser that we write for is Safari on a school iPad.
    build: { target: 'safari16.4', cssTarget: ['safari16.4', 'firefox115', 'chrome111'] },
    environments: {
      client: { build: { rolldownOptions: { output: { codeSplitting: { groups: CHUNKS } } } } },
    },
  },
  devToolbar: { enabled: false },
});

/** @param {string} setting */
function basePath(setting) {
  const folders = setting.split('/').filter(Boolean);
  if (!folders.every((folder) => /^[\w~-][\w.~-]*$/.test(folder))) {
    throw new Error(`BASE_PATH must be a path such as /math/chaos/, not "${setting}".`);
  }
  return ['', ...folders, ''].join('/');
}

/**
 * Writes the service worker, which stores a whole build at once. A new build waits until every
 * tab of the old one is closed, so it never interrupts a lesson and the two never mix.
 * @returns {import('astro').AstroIntegration}
 */
function offline() {
  return {
    name: 'offline',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        await generateSW({
          globDirectory: fileURLToPath(dir),
          swDest: fileURLToPath(new URL('sw.js', dir)),
          globPatterns: ['**/*.{html,js,css,woff2,svg,png,webmanifest}'],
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
