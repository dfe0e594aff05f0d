import { componentsOf } from './components';
import type { Game } from './game';
import { FORBIDDEN, ruleTableOf, type RuleTable } from './rule-table';

const PRECISION = 1e-10;
const MOST_ROUNDS = 10_000;

const growths = new WeakMap<RuleTable, number>();

/**
 * The factor by which one more roll multiplies the number of sequences in the long run:
 * the spectral radius of the rule's table. It is 0 where no endless game exists.
 */
export function growthOf(game: Game): number {
  const table = ruleTableOf(game);
  if (!growths.has(table)) growths.set(table, spectralRadiusOf(table));
  return growths.get(table)!;
}

function spectralRadiusOf(table: RuleTable): number {
  const ways = new Float64Array(table.stateCount);
  return componentsOf(table).reduce(
    (largest, states) => Math.max(largest, growthWithin(states, table, ways)),
    0,
  );
}

/** Exact where the copies do not overlap, and an upper bound where they do. Needs 0 < |r| < 1. */
export function dimensionOf(game: Game, r: number): number | undefined {
  const growth = growthOf(game);
  if (growth === 0) return undefined;
  return Math.min(2, Math.log(growth) / Math.log(1 / Math.abs(r)));
}

/**
 * Power iteration on the table plus the identity, which also converges for rules that cycle.
 * The smallest and largest ratio of a round enclose the answer.
 * `ways` is zero on entry and on return, so moves that leave the component count for nothing.
 */
function growthWithin(states: number[], table: RuleTable, ways: Float64Array): number {
  const { playable, moveCount } = table;
  let [low, high] = [0, Infinity];
  for (const state of states) ways[state] = 1;
  for (let round = 0; round < MOST_ROUNDS && high - low > PRECISION; round++) {
    [low, high] = [Infinity, 0];
    const sums = states.map((state) => {
      let sum = ways[state]!;
      for (let move = 0; move < moveCount; move++) {
        const next = playable[state * moveCount + move]!;
        if (next !== FORBIDDEN) sum += ways[next]!;
      }
      low = Math.min(low, sum / ways[state]!);
      high = Math.max(high, sum / ways[state]!);
      return sum;
    });
    states.forEach((state, i) => (ways[state] = sums[i]! / high));
  }
  for (const state of states) ways[state] = 0;
  return (low + high) / 2 - 1;
}
