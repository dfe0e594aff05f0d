import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { filesIn } from '../write-folder.ts';

/** A file cut into what is translated as one: a message, an entry of data, or a whole page. */
export type Passages = ReadonlyMap<string, unknown>;

export type Kind = 'page' | 'messages' | 'data';

/** The key of a page's one passage. */
const WHOLE = 'text';

/** Settings, such as the language's tag. They are not words, and so are never marked or compared. */
export const LANGUAGE_FILE = 'messages/language.yaml';

export function kindOf(file: string): Kind {
  if (file.endsWith('.mdx')) return 'page';
  return file.startsWith('messages/') ? 'messages' : 'data';
}

export function readPassages(folder: string): Map<string, Passages> {
  const files = filesIn(folder).filter((file) => /\.(mdx|yaml)$/.test(file));
  return new Map(files.map((file) => [file, passagesOf(folder, file)]));
}

/** An editor may add a byte order mark, end lines its own way, or save in a code page that no file names. */
export function readText(path: string): string {
  const text = new TextDecoder().decode(readFileSync(path)).replace(/\r\n?/g, '\n');
  const line = text.split('\n').findIndex((each) => /[\ufffd\0]/.test(each)) + 1;
  if (line > 0) throw new Error(`Line ${line} of ${path} is not UTF-8. Save the file as UTF-8.`);
  return text;
}

export function passagesOf(folder: string, file: string): Passages {
  const text = readText(join(folder, file));
  if (kindOf(file) === 'page') return new Map(text.trim() ? [[WHOLE, text]] : []);
  try {
    // In the failsafe schema, "No" and "1.50" are text too.
    const data = parse(text, kindOf(file) === 'messages' ? { schema: 'failsafe' } : {}) as
      object | null;
    return new Map(
      Array.isArray(data)
        ? (data as { id: string }[]).map((entry) => [entry.id, entry])
        : // A message left blank is one still to write.
          Object.entries(data ?? {}).filter(([, value]) => value !== '' || file === LANGUAGE_FILE),
    );
  } catch (cause) {
    throw new Error(`${join(folder, file)} is not YAML. ${(cause as Error).message}`, { cause });
  }
}

export function writePassages(file: string, passages: Passages): string {
  if (kindOf(file) === 'page') return passages.get(WHOLE) as string;
  const entries = [...passages.values()];
  const isList = entries.every((entry) => entry instanceof Object && 'id' in entry);
  return stringify(isList ? entries : Object.fromEntries(passages));
}

/** Keys of data and frontmatter whose text is not words. */
const NAMES = ['id', 'lesson', 'step', 'task', 'given', 'emblem', 'drawing', 'graph'];

/** A copy of some data, with each piece of its wording changed. */
export function changeWords(data: unknown, change: (words: string) => string): unknown {
  if (typeof data === 'string') return change(data);
  if (Array.isArray(data)) return data.map((item) => changeWords(item, change));
  if (!(data instanceof Object)) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [
      key,
      NAMES.includes(key) ? value : changeWords(value, change),
    ]),
  );
}

export function splitPage(source: string): { frontmatter: unknown; body: string } {
  const [, frontmatter = '', body = ''] = /^(?:---\n(.*?)---\n)?(.*)$/s.exec(source)!;
  return { frontmatter: parse(frontmatter), body };
}

export function joinPage(frontmatter: unknown, body: string): string {
  return frontmatter ? `---\n${stringify(frontmatter)}---\n${body}` : body;
}
