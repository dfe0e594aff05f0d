import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { ROOT } from './site.ts';

/** One catalog of a language, given as `es` or as `es/`. */
export const wordsOf = (code, catalog) =>
  parse(readFileSync(join(ROOT, 'content', code, 'messages', `${catalog}.yaml`), 'utf8'));
