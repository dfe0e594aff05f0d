// Compares each translation with the English. content/docs/translating.md says what to do about it.
import { parseArgs } from 'node:util';
import { ENGLISH } from '../words-folder.ts';
import { accept, compare } from './compare.ts';
import { listLanguages } from './list.ts';

/** A new language lacks thousands of passages. */
const MOST_LISTED = 200;

function list(heading: string, lines: readonly string[]): void {
  if (lines.length === 0) return;
  const shown = lines.slice(0, MOST_LISTED).concat(lines.length > MOST_LISTED ? '…' : []);
  console.log([`${heading} (${lines.length}):`, ...shown].join('\n  '));
}

function check(): void {
  const { values, positionals } = parseArgs({
    options: { accept: { type: 'boolean' } },
    allowPositionals: true,
  });
  const translations = listLanguages().slice(1);
  const unknown = positionals.find((name) => !translations.some(({ code }) => code === name));
  if (unknown)
    throw new Error(`There is no translation content/${unknown}/messages/language.yaml.`);
  if (values.accept && positionals.length === 0)
    throw new Error('--accept needs the language that you have brought up to date.');

  for (const { code, folder } of translations) {
    if (positionals.length > 0 && !positionals.includes(code)) continue;
    if (values.accept) accept(ENGLISH, folder);
    const { misfits, missing, outdated } = compare(ENGLISH, folder);
    list(`${code}: does not fit the English, and must be mended`, misfits);
    list(`${code}: missing, so shown in English`, missing);
    list(`${code}: not yet accepted, or its English has changed since`, outdated);
    if (misfits.length + missing.length + outdated.length === 0) console.log(`${code}: up to date`);
    if (misfits.length > 0) process.exitCode = 1;
  }
}

try {
  check();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
