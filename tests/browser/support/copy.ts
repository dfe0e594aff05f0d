import { unzipSync } from 'fflate';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './site.ts';

export const DOWNLOADS = join(ROOT, 'dist/download');

/** Puts files in a new folder, with a space and an accent in its name as on a teacher's stick. */
export function onDisk(files) {
  const folder = mkdtempSync(join(tmpdir(), 'clé USB '));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return { folder, names: Object.keys(files), address: `${pathToFileURL(folder).href}/` };
}

/** `base` is a translation's, such as `es/`. */
export const unpackCourse = (base = '') =>
  onDisk(unzipSync(readFileSync(join(ROOT, 'dist', base, 'download/chaos-game.zip'))));
