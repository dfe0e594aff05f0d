// Builds the site unless dist/ was built from these very files, so that no command builds it twice.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runBuild } from './run-build.ts';
import { ROOT } from './words-folder.ts';

const FOLDERS = ['src', 'content', 'public'];
const FILES = ['astro.config.mjs', 'tsconfig.json', 'package.json', 'package-lock.json'];
const SETTINGS = ['BASE_PATH', 'SITE_ORIGIN', 'WORDS_FOLDER'];

/** Any other build empties dist/, and so removes it. */
const STAMP = join(ROOT, 'dist/.built-from');

function fingerprint(): string {
  const inFolders = FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((path) =>
      join(folder, path),
    ),
  );
  const hash = createHash('sha256').update(
    JSON.stringify(SETTINGS.map((name) => process.env[name])),
  );
  for (const path of [...FILES, ...inFolders.sort()]) {
    const file = join(ROOT, path);
    if (statSync(file, { throwIfNoEntry: false })?.isFile())
      hash.update(path).update(readFileSync(file));
  }
  return hash.digest('hex');
}

const wanted = fingerprint();
const isFresh = existsSync(STAMP) && readFileSync(STAMP, 'utf8') === wanted;
// Words from another folder are not in the fingerprint.
if (!isFresh || process.env['WORDS_FOLDER']) {
  if (await runBuild()) writeFileSync(STAMP, wanted);
  else {
    console.error('The build failed. "npm run build" says more.');
    process.exitCode = 1;
  }
}
