import { checkBuildable, checkLimit, LIMITS } from '../../engine';
import { mapIn } from '../../formats/read-maps';
import { gameOfMaps, type MapDesign } from '../../model/setup';
import { addMap, chancesOf, withMap } from './edits';

/** A map's six numbers, and its weight. */
export const COLUMNS = ['a', 'b', 'c', 'd', 'e', 'f', 'p'] as const;
export const WEIGHT_COLUMN = COLUMNS.indexOf('p');

export interface Cell {
  readonly row: number;
  readonly column: number;
}

export type Block = readonly (readonly number[])[];

/** Writes numbers rightward and downward from a cell. A new row begins as zeros. Throws GameError. */
export function withBlock(design: MapDesign, from: Cell, block: Block): MapDesign {
  checkLimit(from.row + block.length, LIMITS.maps, 'maps');
  let edited = design;
  for (const [i, numbers] of block.entries()) {
    const row = from.row + i;
    if (row === edited.maps.length) edited = addMap(edited, mapIn([]));
    const map = edited.maps[row]!.map((old, column) => numbers[column - from.column] ?? old);
    edited = withMap(edited, row, mapIn(map));
  }
  const given = block.map((numbers) => numbers[WEIGHT_COLUMN - from.column]);
  if (given.every((weight) => weight === undefined)) return edited;
  const before = typeof edited.weights === 'string' ? chancesOf(edited) : edited.weights;
  edited = { ...edited, weights: before.map((old, row) => given[row - from.row] ?? old) };
  checkBuildable(gameOfMaps(edited));
  return edited;
}
