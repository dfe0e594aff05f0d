import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { listLanguages } from '../../../src/build/languages/list.ts';
import { serve } from '../../../src/cli/server.js';

export const ROOT = join(import.meta.dirname, '../../..');

export const LESSONS = readdirSync(join(ROOT, 'content/en/lessons')).map((file) =>
  file.replace('.mdx', ''),
);

/** One address for each kind of page. */
export const PAGES = [
  ...['', 'playground/', 'editor/', 'gallery/', 'glossary/', '404.html', 'embed/roll-by-hand/'],
  'my-work/',
  'sequences/',
  ...['', 'lean/', 'guess-the-rule/', 'guess-the-turn/#level=4'].map((path) => `puzzles/${path}`),
  ...['', 'board/', 'ruler/', 'class/', 'forbidden-moves/'].map((path) => `teachers/${path}`),
  'practice/#seed=7',
  ...LESSONS.map((lesson) => `lessons/${lesson}/`),
];

/** Serves a built site on a free port. */
export async function startSite(folder = join(ROOT, 'dist')) {
  const { server, address } = await serve(folder, { port: 0, host: 'localhost' });
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return { address, stop };
}

/** Where each translation begins, such as `es/`. */
export const TRANSLATIONS = listLanguages()
  .slice(1)
  .map(({ code }) => `${code}/`);
