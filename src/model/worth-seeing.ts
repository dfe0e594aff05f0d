import { greatest, min } from 'd3-array';
import { listDots, type Bounds, type DotSource, type Point } from '../engine';

const SAMPLED_DOTS = 20_000;
const MOST_CANDIDATES = 300;

/** Boxes along the view's shorter side. */
const BOXES = 64;

/** In boxes: half the side of what the next view shows, and of what the one after it does. */
const REACHES = [BOXES / 4, BOXES / 8];

/** What a place loses of its worth for lying half a view from the middle. */
const COST_OF_DISTANCE = 0.5;

const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
] as const;

/**
 * A dot near the middle of the view with much detail around it, to zoom toward. Detail is ink
 * beside blank in every direction, which a hole, a solid patch and a bare line all lack.
 */
export function worthSeeing(source: DotSource, count: number, view: Bounds): Point | undefined {
  if (count === 0) return undefined;
  const side = Math.min(view.right - view.left, view.top - view.bottom) / BOXES;
  const [columns, rows] = [(view.right - view.left) / side, (view.top - view.bottom) / side];
  const stride = Math.ceil(columns);
  const dots = listDots(source, Math.min(count, SAMPLED_DOTS))
    .map((at) => ({
      at,
      column: Math.floor((at.x - view.left) / side),
      row: Math.floor((at.y - view.bottom) / side),
    }))
    .filter(({ column, row }) => column >= 0 && column < columns && row >= 0 && row < rows);
  const inked = new Uint8Array(stride * Math.ceil(rows));
  for (const { column, row } of dots) inked[row * stride + column] = 1;

  const edgesAround = (
    column: number,
    row: number,
    reach: number,
    [across, up]: readonly [number, number],
  ): number => {
    let edges = 0;
    for (let y = Math.max(1, row - reach); y < Math.min(rows - 2, row + reach); y++)
      for (let x = Math.max(0, column - reach); x < Math.min(columns - 2, column + reach); x++)
        edges += inked[y * stride + x]! ^ inked[(y + up) * stride + x + across]!;
    return edges;
  };
  const worthOf = ({ column, row }: (typeof dots)[number]): number => {
    const detail = REACHES.map((reach) =>
      min(DIRECTIONS, (way) => edgesAround(column, row, reach, way))!,
    );
    const away = Math.hypot(column - columns / 2, row - rows / 2) / (BOXES / 2);
    return (
      detail.reduce((product, edges) => product * (edges + 1), 1) * (1 - COST_OF_DISTANCE) ** away
    );
  };
  return greatest(dots.slice(0, MOST_CANDIDATES), worthOf)?.at;
}
