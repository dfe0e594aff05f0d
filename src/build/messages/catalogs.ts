import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'yaml';
import { ROOT, WORDS_FOLDER } from '../words-folder.ts';
import { writeFolder } from '../write-folder.ts';
import { compileMessage } from './compile.ts';

/** The language's messages as modules, which the code imports as `@words/<catalog>`. */
export const MODULES_FOLDER = join(ROOT, '.words', basename(WORDS_FOLDER));

export type Catalog = Readonly<Record<string, string>>;

export function readCatalogs(folder = WORDS_FOLDER): Map<string, Catalog> {
  const files = readdirSync(join(folder, 'messages')).filter((file) => file.endsWith('.yaml'));
  return new Map(
    files.map((file) => [
      basename(file, '.yaml'),
      // In this schema, "No" and "1.50" are text too.
      parse(readFileSync(join(folder, 'messages', file), 'utf8'), {
        schema: 'failsafe',
      }) as Catalog,
    ]),
  );
}

export function writeModules(): void {
  const modules = [...readCatalogs()].map(
    ([name, catalog]) => [`${name}.ts`, moduleOf(name, catalog)] as const,
  );
  writeFolder(MODULES_FOLDER, new Map(modules));
}

function moduleOf(name: string, catalog: Catalog): string {
  const body = Object.entries(catalog)
    .map(([key, message]) => {
      try {
        // The comment shows the words wherever an editor shows the name.
        return `/** ${message.replaceAll('*/', '* /')} */\nexport const ${key} = ${compileMessage(message)};\n`;
      } catch (cause) {
        throw new Error(`In messages/${name}.yaml, ${key}: ${String(cause)}`, { cause });
      }
    })
    .join('');
  const used = ['formatNumber', 'formatPercent', 'pluralOf'].filter((helper) =>
    body.includes(`${helper}(`),
  );
  return `${used.length > 0 ? `import { ${used.join(', ')} } from '../../src/words/numbers';\n` : ''}${body}`;
}
