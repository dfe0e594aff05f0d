import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../words-folder.ts';
import { LANGUAGE_FILE, passagesOf } from './passages.ts';

export interface Language {
  /** The name of its folder, and the first part of its addresses. */
  readonly code: string;
  readonly folder: string;
  readonly tag: string;
  /** In the language itself. */
  readonly name: string;
}

/** Every folder of `content/` that names its language. English is the first. */
export function listLanguages(content = join(ROOT, 'content')): Language[] {
  const codes = readdirSync(content).filter((code) =>
    existsSync(join(content, code, LANGUAGE_FILE)),
  );
  return [...new Set(['en', ...codes.sort()])].map((code) => {
    const folder = join(content, code);
    const settings = passagesOf(folder, LANGUAGE_FILE);
    const [tag = '', name = code] = ['tag', 'name'].map(
      (key) => settings.get(key) as string | undefined,
    );
    if (![code, tag].every((text) => /^[a-z]{2,3}(-\w{2,8})*$/.test(text)))
      throw new Error(
        `content/${code} and the tag in its ${LANGUAGE_FILE} must be like de or pt-BR.`,
      );
    return { code, folder, tag, name };
  });
}
