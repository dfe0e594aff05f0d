import * as say from '@words/import';
import * as note from '@words/import-notes';
import { listOf } from '../../words/numbers';
import { quote } from '../../notation/bad-input';
import { readLink, restore } from '../restore';
import { contentsOf } from '../saved-file';
import type { Page } from '../../model/setup';
import { notesOnSkipped } from './account';
import type { Candidate } from './candidate';
import { lex } from './text/lexer';
import { isWord, QUOTES, type Token } from './text/token';
import { fieldsIn, LONGEST_LINK, type Fields } from '../../notation/fields';

const LINK = /^\S{0,2000}?\/(playground|editor)\/(#\S*)$/;
const SAVED_FILE =
  /\bformat["']?\s{0,20}:\s{0,20}["']chaos|["']page["']\s{0,20}:\s{0,20}["'](playground|editor)["']/i;
const JSON_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const MOST_KEYS_NAMED = 6;

/** One of our own links or files, or nothing if the text is neither. */
export function readOurs(text: string): Candidate | undefined {
  const [, page, hash] = LINK.exec(text.trim()) ?? [];
  if (page) return fromLink(page as Page, hash!);
  return SAVED_FILE.test(text) ? fromFile(text) : undefined;
}

/** The keys that `restore` looks at. */
function keysUsed(page: Page, fields: Fields): Set<unknown> {
  const used = new Set();
  const get = (_: Fields, key: string): string | undefined => {
    used.add(key);
    return fields[key];
  };
  restore(page, new Proxy(fields, { get }));
  return used;
}

function fromLink(page: Page, hash: string): Candidate {
  const { setup, problems } = readLink(page, hash);
  const fields = hash.length > LONGEST_LINK ? {} : fieldsIn(hash);
  const used = keysUsed(page, fields);
  const skipped = Object.entries(fields)
    .filter(([key, value]) => !used.has(key) && /\d/.test(key + value))
    .map((pair) => quote(pair.join('=')));
  const named =
    skipped.length > MOST_KEYS_NAMED
      ? [...skipped.slice(0, MOST_KEYS_NAMED), note.moreKeys]
      : skipped;
  const notes = named.length > 0 ? [note.skippedKeys({ numbers: listOf(named, 'and') })] : [];
  return { name: say.link, setup, notes: [...problems, ...notes] };
}

function fromFile(text: string): Candidate {
  const { name, page, fields } = contentsOf(text);
  const { setup, problems } = restore(page, fields);
  const used = keysUsed(page, fields).add('version').add('name');
  const { values, comments } = valuesIn(text);
  // Of two values for one key, the last counts.
  const skipped = values
    .toReversed()
    .filter(({ key }) => !used.delete(key))
    .reverse()
    .flatMap(({ tokens }) => tokens);
  const notes = notesOnSkipped(
    [...comments, ...skipped],
    [{ tokens: skipped, message: note.skippedKeys }],
  );
  return { name: name || say.savedGame, setup, notes: [...problems, ...notes] };
}

/** The tokens that follow each key of a JSON text. */
function valuesIn(text: string): { values: { key: string; tokens: Token[] }[]; comments: Token[] } {
  const values = [{ key: '', tokens: [] as Token[] }];
  const comments: Token[] = [];
  let [openQuote, word] = ['', ''];
  for (const token of lex(text, { comment: JSON_COMMENT })) {
    const character = text[token.at]!;
    if (token.kind === 'comment') comments.push(token);
    else if (token.kind === 'number') values.at(-1)!.tokens.push(token);
    else if (isWord(token)) word = (text.endsWith('to-', token.at) ? 'to-' : '') + token.text;
    else if (character === ':' && !openQuote) values.push({ key: word, tokens: [] });
    else if (QUOTES.includes(character) && text[token.at - 1] !== '\\')
      openQuote = openQuote === character ? '' : openQuote || character;
  }
  return { values, comments };
}
