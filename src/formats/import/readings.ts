import { mean, sum } from 'd3-array';
import { areaOf, stretchOf, type AffineMap } from '../../engine';
import { mapIn } from '../read-maps';
import { candidateOf, type Candidate } from './candidate';
import type { Table } from './table';

interface Order {
  readonly name: string;
  readonly toMap: (six: AffineMap) => AffineMap;
}

const USUAL: Order = { name: 'a b c d e f', toMap: (map) => map };
const BY_ROWS: Order = {
  name: 'By rows: a b e c d f',
  toMap: ([a, b, e, c, d, f]) => [a, b, c, d, e, f],
};
const BY_COLUMNS: Order = {
  name: 'By columns: a c b d e f',
  toMap: ([a, c, b, d, e, f]) => [a, b, c, d, e, f],
};
const THREE_POINTS: Order = {
  name: 'Three points',
  toMap: ([x0, y0, x1, y1, x2, y2]) => [
    minus(x1, x0),
    minus(x2, x0),
    minus(y1, y0),
    minus(y2, y0),
    x0,
    y0,
  ],
};

/** Without the last digits, which subtraction leaves ragged. */
const minus = (a: number, b: number): number => Number((a - b).toFixed(14));

/** How much more plausible another order must look to beat the expected one. */
const HEAD_START = 0.15;

/** The meanings that a table can have, the likeliest first. */
export function readingsOf({ rows, named, notes }: Table, isJson: boolean): Candidate[] {
  const mayBeEck =
    isJson &&
    rows.every((row) => row.length === 6 && row.every((value) => value >= -1 && value <= 2));
  const expected = named === 'three-points' || (!named && mayBeEck) ? THREE_POINTS : USUAL;
  const layouts = [rows];
  if (!named && rows[0]!.length === 7 && addsUpToOne(rows, 0) && !addsUpToOne(rows, 6)) {
    layouts.unshift(rows.map(([weight, ...six]) => [...six, weight!]));
  }
  const readings = layouts.flatMap((layout) =>
    [...new Set([expected, USUAL, BY_ROWS, BY_COLUMNS, THREE_POINTS])].map((order) => {
      const maps = layout.map((row) => order.toMap(mapIn(row)));
      const weights = layout[0]!.length === 7 ? layout.map((row) => row[6]!) : undefined;
      const name = layout === rows ? order.name : `Weight first, then ${order.name.toLowerCase()}`;
      return {
        name,
        maps,
        weights,
        order,
        score: plausibility(maps) + (order === expected ? HEAD_START : 0),
      };
    }),
  );
  const ranked = readings
    .filter(({ maps }, i) => readings.findIndex((other) => other.maps.join() === maps.join()) === i)
    .sort((a, b) => b.score - a.score);
  // A header is believed. Its letters can still mean something else, so a better reading is offered too.
  const byHeader = readings[0]!;
  const offered = named
    ? [byHeader, ...ranked.filter(({ score }) => score > byHeader.score)]
    : ranked;
  return offered.map(({ name, maps, weights }) => candidateOf(name, maps, weights, notes));
}

function addsUpToOne(rows: Table['rows'], column: number): boolean {
  return (
    rows.every((row) => row[column]! > 0) && Math.abs(sum(rows, (row) => row[column]!) - 1) < 0.011
  );
}

/** Real maps shrink, and mostly keep their shape. Numbers in the wrong order seldom do both. */
function plausibility(maps: readonly AffineMap[]): number {
  const scores = maps.map((map) => {
    const stretch = stretchOf(map);
    const roundness = stretch === 0 ? 0 : areaOf(map) / stretch ** 2;
    return stretch < 1 ? roundness : roundness - Math.min(2, stretch);
  });
  return mean(scores)!;
}
