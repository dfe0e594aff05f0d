import * as importing from '@words/import';
import * as say from '@words/map-table';
import { checkSize, readImport } from '../../formats/import';
import type { MapDesign, Setup } from '../../model/setup';
import { attempt, BadInput, quote } from '../../notation/bad-input';
import { numberIn, readNumber } from '../../notation/read-number';
import { sentences } from '../../words/sentences';
import { COLUMNS, WEIGHT_COLUMN, withBlock, type Block, type Cell } from './table-cells';

export interface Pasted {
  readonly design: MapDesign;
  /** What was done, and what was passed over. */
  readonly note: string;
}

/** Text for one cell, which takes it as if it were typed. */
export function isForOneCell(text: string): boolean {
  return !/[\s;]|,.*,|\..*,|,.*[-.]/.test(text.trim());
}

/**
 * A block of bare numbers goes where it is pasted. Anything else is read as Import reads it.
 * Gives nothing if the reader must choose among readings. Throws BadInput or GameError.
 */
export function paste(design: MapDesign, at: Cell, text: string): Pasted | undefined {
  checkSize(text.length);
  const rows = cellsIn(text);
  const block = rows.length > 0 && !flawIn(rows) ? rows.map(numbersOf) : undefined;
  const width = block?.[0]?.length ?? 0;
  if (block && width < WEIGHT_COLUMN) return pastePart(design, at, block);
  if (block?.length === 1 && width <= COLUMNS.length) return pasteRows(design, at, block);

  const { value: found, refusal } = attempt(() => readImport(text));
  if (!found) {
    // Import asks for whole maps, which is no help with a slip in a part of the table.
    const isPart = rows.every(
      (cells) => cells.length < WEIGHT_COLUMN && !cells.some((cell) => /,.*,/.test(cell)),
    );
    throw new BadInput((isPart && flawIn(rows)) || refusal);
  }
  const { question, candidates } = found;
  const [first] = candidates;
  const isInTableOrder =
    question === importing.whichOrder && first?.name === importing.order({ order: 'usual' });
  if (!first?.setup || (candidates.length > 1 && !isInTableOrder)) return undefined;
  const { design: pasted, note } = pasteSetup(design, at, first.setup);
  return { design: pasted, note: sentences(note, ...first.notes) };
}

/** Several maps on the first row are a whole table, and take the old one's place. */
export function pasteSetup(design: MapDesign, at: Cell, { design: found }: Setup): Pasted {
  if (found.page !== 'editor') throw new BadInput(say.notMaps);
  const { maps, weights } = found;
  if (at.row === 0 && maps.length > 1) {
    const whole = { ...design, maps, weights, rule: found.rule ?? {} };
    return { design: whole, note: say.replaced({ maps: maps.length }) };
  }
  const rows = maps.map((map, i) => (typeof weights === 'string' ? map : [...map, weights[i]!]));
  return pasteRows(design, at, rows);
}

function pasteRows(design: MapDesign, { row }: Cell, rows: Block): Pasted {
  return {
    design: withBlock(design, { row, column: 0 }, rows),
    note: say.pastedMaps({ maps: rows.length }),
  };
}

function pastePart(design: MapDesign, at: Cell, block: Block): Pasted {
  const columns = block[0]!.length;
  if (at.column + columns > COLUMNS.length)
    throw new BadInput(say.tooWide({ columns, column: COLUMNS[at.column]! }));
  return {
    design: withBlock(design, at, block),
    note: say.pastedNumbers({ numbers: columns * block.length }),
  };
}

function cellsIn(text: string): string[][] {
  const lines = text
    .replaceAll('","', '\t')
    .replace(/^```\w*|"/gm, '')
    .split(/[\r\n]+/)
    .filter((line) => /[^\s,;]/.test(line));
  const separator = separatorOf(lines.map((line) => line.trim()));
  return lines.map((line) => line.replace(/^[\s;]+|(?<![\s,;])[\s,;]+$/g, '').split(separator));
}

const numbersOf = (cells: readonly string[]): number[] => cells.map((cell) => readNumber(cell));

/** Why these are not rows of equal length that hold numbers and nothing else. */
function flawIn(rows: readonly (readonly string[])[]): string | undefined {
  for (const [i, cells] of rows.entries()) {
    const odd = cells.find((cell) => numberIn(cell) === undefined);
    if (odd?.trim()) return say.notANumber({ row: i + 1, text: quote(odd) });
    if (odd !== undefined || cells.length !== rows[0]!.length) return say.uneven({ row: i + 1 });
  }
  return undefined;
}

function separatorOf(lines: readonly string[]): RegExp {
  const found = [/\t/, /;/, /,?\s+/].find((mark) => lines.some((line) => mark.test(line)));
  // A lone comma in each line is a decimal mark, as a spreadsheet copies one column.
  const isOneColumn = lines.every((line) => numberIn(line) !== undefined);
  return found ?? (isOneColumn ? /\t/ : /,/);
}
