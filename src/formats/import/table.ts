import { sum } from 'd3-array';
import { countOf, listOf } from '../../words/numbers';
import { BadInput, quote } from '../bad-input';
import { rowOf, sheetOf, type Row, type Sheet } from './cells';
import { COEFFICIENTS, columnNamed, headerIn, THREE_POINTS, WEIGHT } from './header';

const A_MAP = 'six (a to f) and perhaps a weight';

export interface Table {
  /** Six numbers for each map, then its weight if it has one. */
  readonly rows: readonly (readonly number[])[];
  /** What a header says that the six are. */
  readonly named: 'coefficients' | 'three-points' | undefined;
  readonly notes: readonly string[];
}

export function readTable(text: string): Table {
  const sheet = upright(sheetOf(text));
  const headerAt = sheet.rows.findIndex(headerIn);
  const header = sheet.rows[headerAt];
  const body = sheet.rows.slice(headerAt + 1).filter((row) => !headerIn(row));
  const { maps, skipped } = mapRowsIn(body);
  checkDecimalMarks(maps);
  const notes =
    skipped.length > 0
      ? [
          `Skipped as text: ${skipped.length > 6 ? countOf(skipped.length, 'line') : `line ${listOf(skipped, 'and')}`}.`,
        ]
      : [];
  if (!header) return { rows: bareRows(maps), named: undefined, notes };
  const names = headerIn(header)!;
  const named = names.includes('a') ? 'coefficients' : 'three-points';
  const wanted = [...(named === 'coefficients' ? COEFFICIENTS : THREE_POINTS), WEIGHT].filter(
    (name) => names.includes(name),
  );
  const linesUp = sheet.hasColumns && maps.every(({ cells }) => cells.length === names.length);
  return {
    rows: linesUp ? byColumn(maps, names, wanted) : byOrder(maps, names, wanted),
    named,
    notes,
  };
}

/** Turns a table whose rows are labeled a to f, with one map in each column. */
function upright(sheet: Sheet): Sheet {
  const labelOf = ({ cells }: Row): string => cells.find(Boolean) ?? '';
  const labeled = sheet.rows.filter(
    (row) => columnNamed(labelOf(row)) && row.values.some((value) => value !== undefined),
  );
  if (!COEFFICIENTS.every((name) => labeled.some((row) => columnNamed(labelOf(row)) === name)))
    return sheet;
  // Six or more maps may also be lettered A, B, C… under a header.
  if (sheet.rows.some(headerIn)) return sheet;
  const width = Math.max(...labeled.map(({ run }) => run.length));
  for (const row of labeled) if (row.run.length !== width) throw wrongCount(row, String(width));
  const maps = Array.from({ length: width }, (_, i) =>
    rowOf(
      labeled[0]!.line,
      labeled.map(({ run }) => String(run[i])),
    ),
  );
  return { hasColumns: true, rows: [rowOf(labeled[0]!.line, labeled.map(labelOf)), ...maps] };
}

/** Titles and remarks are skipped. A line that looks like a damaged map is an error. */
function mapRowsIn(rows: readonly Row[]): { maps: Row[]; skipped: number[] } {
  const numbersIn = ({ values }: Row): number =>
    values.filter((value) => value !== undefined).length;
  const isMap = (row: Row): boolean => numbersIn(row) >= 6 && !isTotal(row, rows);
  const [first, last] = [rows.findIndex(isMap), rows.findLastIndex(isMap)];
  const damaged = rows.find((row, i) => {
    if (isMap(row) || isTotal(row, rows)) return false;
    if (first === -1 || i < first) return numbersIn(row) >= 4;
    return i < last ? numbersIn(row) > 0 : row.run.length >= 2 || row.values[0] !== undefined;
  });
  if (damaged) throw wrongCount(damaged, A_MAP);
  if (first === -1)
    throw new BadInput(
      'No maps were found. Each map is a row of six numbers, a to f, and perhaps a weight.',
    );
  const skipped = rows
    .filter((row) => !isMap(row) && /[\p{L}\d]/u.test(row.cells.join('')))
    .map(({ line }) => line);
  return { maps: rows.filter(isMap), skipped: [...new Set(skipped)] };
}

/** A spreadsheet's last row of sums, labeled or not. */
function isTotal(row: Row, rows: readonly Row[]): boolean {
  if (/^(grand )?(totals?|sum|summe|Σ):?$/i.test(row.cells.find(Boolean) ?? '')) return true;
  if (row !== rows.at(-1) || row.run.length < 7) return false;
  const above = rows.slice(0, -1).filter(({ run }) => run.length === row.run.length);
  const sumOf = (column: number): number => sum(above, ({ run }) => run[column]!);
  return (
    above.length > 1 && row.run.every((value, column) => Math.abs(value - sumOf(column)) < 1e-6)
  );
}

function wrongCount({ line, cells, values, run }: Row, needed: string): BadInput {
  const [first, last] = [
    values.findIndex((value) => value !== undefined),
    values.findLastIndex((value) => value !== undefined),
  ];
  const flaw = cells.findIndex(
    (cell, i) =>
      values[i] === undefined &&
      ((i > first && i < last) || /^([-+.#(]*\d|#|nan$|-?inf|n\/a$|null$)/i.test(cell)),
  );
  if (flaw === -1)
    return new BadInput(
      `Line ${line}: it has ${countOf(run.length, 'number')}, but needs ${needed}.`,
    );
  return notANumber(line, cells[flaw]!);
}

function notANumber(line: number, cell: string): BadInput {
  return new BadInput(
    `Line ${line}: ${cell ? `${quote(cell)} is not a number` : 'a cell is empty'}.`,
  );
}

/** Where other numbers have a decimal point, 1,234 may be over a thousand. */
function checkDecimalMarks(rows: readonly Row[]): void {
  const numbers = rows.flatMap(({ line, cells, values }) =>
    cells.filter((_, i) => values[i] !== undefined).map((cell) => ({ line, cell })),
  );
  const grouped = numbers.find(({ cell }) => /^\D?[1-9]\d{0,2},\d{3}$/.test(cell));
  if (grouped && numbers.some(({ cell }) => cell.includes('.'))) {
    throw new BadInput(
      `Line ${grouped.line}: the comma in ${quote(grouped.cell)} could be a decimal mark or separate thousands. Write it without one.`,
    );
  }
}

/** Each row's numbers, without a first column that only counts the rows. */
function withoutCount(maps: readonly Row[], least: number): (readonly number[])[] {
  const from = maps[0]!.run[0]!;
  const counts =
    (from === 0 || from === 1) &&
    maps.every(({ run }, i) => run[0] === from + i && run.length > least);
  return maps.map(({ run }) =>
    counts && (maps.length > 1 || run.length > 7) ? run.slice(1) : run,
  );
}

function bareRows(maps: readonly Row[]): (readonly number[])[] {
  const rows = withoutCount(maps, 6);
  const broken = maps.find(({ run }) => run.length < 6);
  if (broken) throw wrongCount(broken, A_MAP);
  const width = rows.filter(({ length }) => length === 7).length >= rows.length / 2 ? 7 : 6;
  const odd = rows.findIndex(({ length }) => length !== width);
  if (odd === -1) return rows;
  const isAlone = rows.some(({ length }) => length === width);
  throw wrongCount(maps[odd]!, isAlone ? `${width}, like the other rows` : A_MAP);
}

type Names = readonly (string | undefined)[];

function byColumn(maps: readonly Row[], names: Names, wanted: readonly string[]): number[][] {
  const columns = wanted
    .map((name) => names.indexOf(name))
    .filter((column, i) => i < 6 || maps.some(({ cells }) => cells[column]));
  return maps.map(({ line, cells, values }) =>
    columns.map((column) => {
      if (values[column] === undefined) throw notANumber(line, cells[column]!);
      return values[column];
    }),
  );
}

function byOrder(maps: readonly Row[], names: Names, wanted: readonly string[]): number[][] {
  const order = names.filter((name) => name && wanted.includes(name));
  return withoutCount(maps, order.length).map((numbers, i) => {
    if (numbers.length !== order.length)
      throw wrongCount(maps[i]!, `${order.length}, as in the header`);
    return wanted.map((name) => numbers[order.indexOf(name)]!);
  });
}
