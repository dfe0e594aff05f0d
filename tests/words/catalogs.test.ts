import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCatalogs } from '../../src/build/messages/catalogs';

const SOURCE = join(import.meta.dirname, '../../src');

const sources = readdirSync(SOURCE, { recursive: true })
  .filter((file) => /\.(tsx?|astro)$/.test(file))
  .map((file) => ({ file, code: readFileSync(join(SOURCE, file), 'utf8') }));

const IMPORT = /import \* as (\w+) from '@words\/([\w-]+)'/g;

/** Each `<alias>.<key>` in the source, as `<catalog>.<key>`. */
const uses = sources.flatMap(({ file, code }) =>
  [...code.matchAll(IMPORT)].flatMap(([, alias, catalog]) =>
    [...code.matchAll(new RegExp(String.raw`(?<![\w/-]|[\w)\]?!]\.)${alias}\s*\.(\w+)`, 'g'))].map(
      ([, key]) => ({ file, message: `${catalog}.${key}` }),
    ),
  ),
);

const messages = [...readCatalogs()].flatMap(([name, catalog]) =>
  Object.keys(catalog).map((key) => `${name}.${key}`),
);

test('every message is used', () => {
  // The build reads a language's name from its file.
  const used = new Set(['language.name', ...uses.map(({ message }) => message)]);
  expect(messages.filter((message) => !used.has(message))).toEqual([]);
});

test('every message that the source uses is in its catalog', () => {
  expect(uses.length).toBeGreaterThan(0);
  expect(uses.filter(({ message }) => !messages.includes(message))).toEqual([]);
});

test('a catalog is only ever imported whole, so that its uses can be found', () => {
  const others = sources.filter(({ code }) => /['"]@words\//.test(code.replaceAll(IMPORT, '')));
  expect(others.map(({ file }) => file)).toEqual([]);
});
