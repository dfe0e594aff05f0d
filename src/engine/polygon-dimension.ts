import { sum } from 'd3-array';
import { copyAt } from './address';
import { stretchOf } from './affine-map';
import { areApart, hasArea, hullOf, liesWithin } from './convex';
import { dimensionOf, growthOf } from './dimension';
import { mapsOf } from './game';
import type { PolygonGame } from './polygon';
import { memoryOf } from './rule';
import { ruleTableOf } from './rule-table';

/** The growth of a larger table takes too long to find while a reader waits. */
const MOST_STATES = 10_000;

export interface Dimension {
  readonly value: number;
  /** False where copies may overlap, which makes the value an upper bound. */
  readonly isExact: boolean;
}

/** The dimension of a game's picture, where a formula gives it. */
export function dimensionOfPolygonGame(game: PolygonGame): Dimension | undefined {
  const maps = mapsOf(game);
  if (!maps || ruleTableOf(game).stateCount > MOST_STATES || growthOf(game) === 0) return undefined;
  const used = [...maps.keys()].filter((move) => game.weights[move]! > 0);
  const sizes = used.map((move) => stretchOf(maps[move]!));
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  if (most > 1 - 1e-9) return undefined;
  const isOneSize = most - least < 1e-12;
  if (!isOneSize && memoryOf(game.rule) > 0) return undefined;

  const value = isOneSize ? Math.max(0, dimensionOf(game, most)!) : solveMoran(sizes);
  const hull = hullOf(used.map((move) => game.vertices[move]!));
  const copies = used.map((move) => copyAt(game, [move], hull));
  const fitApart = copies.every(
    (copy, i) =>
      liesWithin(copy, hull) && copies.slice(0, i).every((other) => areApart(copy, other)),
  );
  return { value, isExact: value < 1e-6 || (hasArea(hull) && fitApart) };
}

/** The d, up to 2, at which the sizes to the power d add up to 1. */
function solveMoran(sizes: readonly number[]): number {
  let [low, high] = [0, 2];
  while (high - low > 1e-10) {
    const d = (low + high) / 2;
    if (sum(sizes, (size) => size ** d) > 1) low = d;
    else high = d;
  }
  return low;
}
