import { basename, join, relative, resolve, sep } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

export const ENGLISH = join(ROOT, 'content/en');

/** What has been written in this build's language. A build is in one, so a page loads no other. */
export const WRITTEN_FOLDER = resolve(ROOT, process.env['WORDS_FOLDER'] ?? ENGLISH);

/** Every word of the build. For a translation it is a copy, with English in the gaps. */
export const WORDS_FOLDER =
  WRITTEN_FOLDER === ENGLISH ? ENGLISH : join(ROOT, '.words/filled', basename(WRITTEN_FOLDER));

/** The same folder as Astro names it: from the root, with forward slashes on every system. */
export const WORDS_PATH = relative(ROOT, WORDS_FOLDER).replaceAll(sep, '/');
