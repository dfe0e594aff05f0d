import { greatest, sum } from 'd3-array';
import Papa from 'papaparse';
import { checkLimit } from '../../engine';
import { BadInput } from '../bad-input';
import { numberIn } from '../read-number';

const MOST_LINES = 2000;
const MOST_CHARACTERS = 100_000;

export interface Row {
  /** Counted from 1, as an editor would. */
  readonly line: number;
  readonly cells: readonly string[];
  /** Each cell as a number, where it is one. */
  readonly values: readonly (number | undefined)[];
  /** The longest stretch of cells that are all numbers. */
  readonly run: readonly number[];
}

export interface Sheet {
  readonly rows: readonly Row[];
  /** Whether an empty cell leaves a trace, so that columns line up. */
  readonly hasColumns: boolean;
}

const delimited =
  (delimiter: string) =>
  (line: string): string[] =>
    Papa.parse<string[]>(line, { delimiter }).data[0] ?? [];

/** Two tabs in a row are padding if a whole map and its weight are there anyway, and else an empty cell. */
function splitAtSpaces(line: string): string[] {
  const words = line.trim().split(/[\s&]+/);
  const isWhole = words.filter((word) => numberIn(word) !== undefined).length >= 7;
  const cells = isWhole ? words : line.trim().split(/ *[\t&] *|\s+/);
  return cells.map((cell) => cell.replace(/^["']|["',;]$/g, ''));
}

/** In order of preference. Spaces come before commas, which may be decimal marks. */
const SPLITTERS = [
  ...['\t', '|', ';'].map((delimiter) => ({ split: delimited(delimiter), hasColumns: true })),
  { split: splitAtSpaces, hasColumns: false },
  { split: delimited(','), hasColumns: true },
  { split: (line: string) => line.trim().split(/ *[\t,;:=] *|\s+/), hasColumns: false },
];

/** Cuts text into cells, in whichever way makes the most rows look like maps. */
export function sheetOf(text: string): Sheet {
  const lines = linesOf(text);
  const sheets = SPLITTERS.map(({ split, hasColumns }) => ({
    hasColumns,
    rows: lines.map(({ line, text }) => rowOf(line, split(text))),
  }));
  return greatest(sheets, ({ rows }) => sum(rows, likeness))!;
}

/** A row of 6 to 8 numbers counts most. Other numbers only break ties, and decimal commas cut in two do not. */
function likeness({ run, cells }: Row): number {
  const isLabeledColumn =
    /^[a-f]$/i.test(cells[0] ?? '') &&
    run.length === cells.filter(Boolean).length - 1 &&
    run.length > 0;
  return isLabeledColumn || (run.length >= 6 && run.length <= 8)
    ? 1
    : Math.min(run.length, 2) / 100;
}

export function rowOf(line: number, raw: readonly string[]): Row {
  const cells = raw.map((cell) => cell.trim().replace(/^=?"(.*)"$|^'/, '$1'));
  const values = cells.map(numberIn);
  let [run, current]: [number[], number[]] = [[], []];
  for (const value of values) {
    if (value === undefined) current = [];
    else if (current.push(value) > run.length) run = current;
  }
  return { line, cells, values, run };
}

function linesOf(text: string): { line: number; text: string }[] {
  const lines = text
    .replace(/ {2,}/g, ' ')
    // Comments go, but a spreadsheet's #DIV/0! stays, to be reported.
    .replace(/(#(?![A-Z/0]{3,6}[!?]|N\/A)|\/\/).*/g, '')
    // A short list in brackets is one row, even if it was wrapped.
    .replace(/\[[^[\]]{0,400}\]/g, (list) =>
      list.split(/[\s,]+/).filter((word) => /\d/.test(word)).length > 8
        ? list
        : list.replaceAll('\n', ' ') + '\n'.repeat(list.split('\n').length - 1),
    )
    .split('\n')
    .map((whole, i) => ({ line: i + 1, whole }))
    .filter(({ whole }) => whole.trim() !== '');
  checkLimit(lines.length, MOST_LINES, 'lines in a table');
  if (sum(lines, ({ whole }) => whole.length) > MOST_CHARACTERS) {
    throw new BadInput('This text is far longer than any table of maps. Paste only the table.');
  }
  const rows = lines.flatMap(({ line, whole }) =>
    whole.split(/[\])}] ?, ?[[({]|\\\\/).map((part) => ({
      line,
      // Brackets go, but not those of sqrt(3), nor of (0.5), which may be an accountant's minus.
      text: part.replace(/(\([\d.,]{1,20}\))|[()[\]{}$]/g, (_, kept?: string) =>
        kept && kept.split(',').length <= 2 ? kept : (kept?.slice(1, -1) ?? ' '),
      ),
    })),
  );
  checkLimit(rows.length, MOST_LINES, 'rows in a table');
  return rows;
}
