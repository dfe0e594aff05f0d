import {
  changeWords,
  joinPage,
  kindOf,
  LANGUAGE_FILE,
  readPassages,
  splitPage,
  writePassages,
} from './passages.ts';
import { misfitOf } from './skeleton.ts';

/**
 * Every file of a language, by its path. English stands in, marked, wherever the translation is
 * missing or no longer fits. So a change to the English never stops a build.
 */
export function fillGaps(englishFolder: string, folder: string): Map<string, string> {
  const translation = readPassages(folder);
  return new Map(
    Array.from(readPassages(englishFolder), ([file, passages]) => {
      const filled = Array.from(passages, ([key, english]) => {
        const own = translation.get(file)?.get(key);
        const fits = own !== undefined && !misfitOf(kindOf(file), english, own);
        return [key, fits ? own : marked(file, english)] as const;
      });
      return [file, writePassages(file, new Map(filled))];
    }),
  );
}

/** The language's code, which reads the same to everyone. */
const mark = (words: string): string =>
  /\p{L}{2}/u.test(words.replace(/\{\w+\}/g, '')) ? `${words} [EN]` : words;

function marked(file: string, english: unknown): unknown {
  if (file === LANGUAGE_FILE) return english;
  if (kindOf(file) === 'data') return changeWords(english, mark);
  // Another language's "one" may take in 21.
  if (kindOf(file) === 'messages')
    return mark((english as string).replace(/(?<=(plural,|\}) )one \{/g, '=1 {'));

  const { frontmatter, body } = splitPage(english as string);
  const words = changeWords(frontmatter, mark) as object | null;
  // A lesson's page says so itself, since its steps must stay the children of its article.
  return file.startsWith('lessons/')
    ? joinPage({ ...words, isInEnglish: true }, body)
    : joinPage(words, `<div lang="en">\n\n[EN]\n\n${body}\n</div>\n`);
}
