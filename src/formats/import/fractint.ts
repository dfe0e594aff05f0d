import { checkLimit } from '../../engine';
import { attempt, BadInput, quote } from '../bad-input';
import { mapIn } from '../read-maps';
import { numberIn } from '../read-number';
import { candidateOf, type Candidate } from './candidate';

const MOST_ENTRIES = 500;

interface Entry {
  readonly name: string;
  readonly line: number;
  readonly body: { readonly line: number; readonly text: string }[];
  isClosed: boolean;
}

/** Whether the text holds `name { … }`, as opposed to a program's nested braces. */
export function isFractint(text: string): boolean {
  const bare = text.replace(/;.*/g, '');
  const head = bare.slice(0, Math.max(0, bare.indexOf('{'))).trimEnd();
  const name = head.slice(head.lastIndexOf('\n') + 1);
  return /\w/.test(name) && !/[=\\[]/.test(name) && !/\{\s*[{"]/.test(bare);
}

export function readFractint(text: string): Candidate[] {
  return entriesIn(text).map((entry) => {
    const { value, refusal } = attempt(() => readEntry(entry));
    return value ?? { name: entry.name, setup: undefined, notes: [refusal] };
  });
}

function entriesIn(text: string): Entry[] {
  const entries: Entry[] = [];
  let name = '';
  text.split('\n').forEach((raw, i) => {
    for (const part of raw.replace(/;.*/, '').split(/([{}])/)) {
      const open = entries.at(-1)?.isClosed === false ? entries.at(-1) : undefined;
      if (part === '{') {
        checkLimit(entries.length + 1, MOST_ENTRIES, 'entries in a file');
        entries.push({ name, line: i + 1, body: [], isClosed: false });
      } else if (part === '}') {
        if (open) open.isClosed = true;
      } else if (part.trim()) {
        name = part.trim().slice(0, 80);
        open?.body.push({ line: i + 1, text: part });
      }
    }
  });
  return entries;
}

function readEntry({ name, line, body, isClosed }: Entry): Candidate {
  if (/\(3d\)/i.test(name)) throw new BadInput('3D entries are not supported.');
  if (!isClosed)
    throw new BadInput(`Line ${line}: the entry that begins here has no closing brace.`);
  const lines = body.map(numbersOn);
  const width = lines[0]?.length ?? 0;
  const isEven = lines.every(({ length }) => length === width);
  if (width === 0) throw new BadInput(`Line ${line}: this entry has no maps.`);
  if (isEven && (width === 12 || width === 13)) throw new BadInput('3D entries are not supported.');
  if (isEven && width === 6) return candidateOf(name, lines.map(mapIn), undefined);

  // Fractint itself ignores line breaks.
  const numbers = lines.flat();
  if (numbers.length % 7 !== 0) {
    const odd = Math.max(
      0,
      lines.findIndex(({ length }) => length !== (width === 6 ? 6 : 7)),
    );
    throw new BadInput(
      `Line ${body[odd]!.line}: it has ${lines[odd]!.length} numbers. Every map needs a b c d e f, and either all have a weight or none.`,
    );
  }
  const rows = Array.from({ length: numbers.length / 7 }, (_, i) =>
    numbers.slice(7 * i, 7 * i + 7),
  );
  const weights = rows.map((row) => row[6]!);
  if (weights.every((weight) => weight >= 0)) return candidateOf(name, rows.map(mapIn), weights);
  return candidateOf(name, rows.map(mapIn), asFractintPlays(weights), [
    'A weight is negative, so each map got the chance that Fractint gives it.',
  ]);
}

function numbersOn({ line, text }: Entry['body'][number]): number[] {
  const words = text.trim().split(/\s+/);
  const hasDecimalCommas = words.length >= 6 && words.every((word) => /^[^,.]*(,\d+)?$/.test(word));
  return (hasDecimalCommas ? words : text.split(/[\s,]+/).filter(Boolean)).map((word) => {
    const value = numberIn(word);
    if (value === undefined) throw new BadInput(`Line ${line}: ${quote(word)} is not a number.`);
    return value;
  });
}

/** Fractint takes the first map whose running sum reaches a draw from 0 to 1, and else the last. */
function asFractintPlays(weights: readonly number[]): number[] {
  let [sum, covered] = [0, 0];
  return weights.map((weight, i) => {
    const before = covered;
    sum += weight;
    covered = i === weights.length - 1 ? 1 : Math.max(covered, Math.min(1, sum));
    return Number((covered - before).toFixed(9));
  });
}
