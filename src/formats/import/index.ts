import { BadInput } from '../bad-input';
import { readLink, type Restored } from '../restore';
import { parseJson, readSaved } from '../saved-file';
import type { Page } from '../setup';
import type { Candidate } from './candidate';
import { checkSize } from './decode';
import { isFractint, readFractint } from './fractint';
import { readingsOf } from './readings';
import { readTable } from './table';

export type { Candidate } from './candidate';
export { checkSize, decodeText } from './decode';

export interface Import {
  /** What the reader must decide, if there are several candidates. */
  readonly question: string;
  /** The likeliest comes first among readings; a file's entries keep their order. */
  readonly candidates: readonly Candidate[];
}

/** Reads whatever was pasted or opened. Throws BadInput or GameError if nothing can be made of it. */
export function readImport(given: string): Import {
  checkSize(given.length);
  // Ctrl-Z ends a DOS file.
  const text = given
    .split('\x1a')[0]!
    .replace(/[\ufeff\u200b]/g, '')
    .replace(/\r\n?/g, '\n');
  const trimmed = text.replace(/^```.*/gm, '').trim();
  if (trimmed === '') throw new BadInput('There is nothing in this text.');

  const [, page, hash] = /^\S{0,2000}?\/(playground|editor)\/(#\S*)$/.exec(trimmed) ?? [];
  if (page) return whole('This link', readLink(page as Page, hash!));
  if (/^\{\s*("|\}|$)|"chaos-game"/.test(trimmed)) {
    const saved = readSaved(trimmed);
    return whole(saved.name || 'Saved game', saved);
  }
  if (isFractint(text))
    return { question: 'Which entry do you want?', candidates: readFractint(text) };
  return {
    question:
      'The order of the six numbers differs between programs. Which picture is the right one?',
    candidates: readingsOf(readTable(text), parseJson(trimmed) !== undefined),
  };
}

function whole(name: string, { setup, problems }: Restored): Import {
  return { question: '', candidates: [{ name, setup, notes: problems }] };
}
