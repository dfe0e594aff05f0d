import type { AstroIntegration } from 'astro';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { runBuild } from '../run-build.ts';
import { ROOT } from '../words-folder.ts';
import { listLanguages, type Language } from './list.ts';

/** A language, as a page links to it. */
export interface Edition extends Pick<Language, 'tag' | 'name'> {
  readonly base: string;
}

/** How English's build tells each of the others where the whole site begins. */
const ENGLISH_BASE = process.env['ENGLISH_BASE'];

/**
 * Builds each translation while the English is built, and then puts it in a folder of the site.
 * It comes last, so that no other step takes those files for English. `WORDS_FOLDER` asks for one
 * language by itself, and so does the dev server.
 */
export function translations(): AstroIntegration {
  const isWhole = !process.env['WORDS_FOLDER'];
  const others = isWhole ? listLanguages().slice(1) : [];
  let [base, scratch] = ['/', ''];
  let failures: Promise<string[]>;

  const buildOthers = async (): Promise<string[]> => {
    const [waiting, failed] = [[...others], [] as string[]];
    const work = async (): Promise<void> => {
      for (let next; (next = waiting.shift());) {
        const { code, folder } = next;
        const settings = { WORDS_FOLDER: folder, BASE_PATH: base + code, ENGLISH_BASE: base };
        if (!(await runBuild(['--outDir', join(scratch, code)], settings))) failed.push(code);
      }
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
    return failed;
  };

  return {
    name: 'translations',
    hooks: {
      'astro:config:setup': ({ config, command, updateConfig }) => {
        base = ENGLISH_BASE ?? config.base;
        const linked = ENGLISH_BASE || (isWhole && command === 'build') ? listLanguages() : [];
        const editions = linked.map(({ code, tag, name }, i): Edition => ({
          tag,
          name,
          base: i ? `${base}${code}/` : base,
        }));
        updateConfig({
          vite: { define: { 'import.meta.env.EDITIONS': JSON.stringify(editions) } },
        });
      },
      'astro:build:start': () => {
        mkdirSync(join(ROOT, '.output'), { recursive: true });
        scratch = mkdtempSync(join(ROOT, '.output/translations-'));
        failures = buildOthers();
      },
      'astro:build:done': async ({ dir }) => {
        const [failed] = await failures;
        if (!failed) cpSync(scratch, dir, { recursive: true });
        rmSync(scratch, { recursive: true });
        if (failed)
          throw new Error(
            `The build of content/${failed} failed. Set WORDS_FOLDER to it for more.`,
          );
      },
    },
  };
}
