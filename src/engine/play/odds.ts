import type { Game } from '../game/game';
import { DRAW_COUNT } from './random';
import { recentResults } from '../game/recent';
import { FORBIDDEN, ruleTableOf, type RuleTable } from '../game/rule-table';

/**
 * An outcome is one number: the move in its lowest bits, and above them the guide's next row.
 * A move needs 7. With two more, one shift gives `loop.as.ts` that row in bytes.
 */
export const MOVE_BITS = 9;

/** In the guide, where a draw's top bits are not enough to tell its outcome. */
export const UNDECIDED = -1;

/** Each state shares out the possible draws among its playable moves, in order and by weight. */
export interface Odds {
  readonly table: RuleTable;
  /** At `state * moveCount + move`: the highest draw that picks this move or an earlier one. */
  readonly highestDraw: Int32Array;
  /** At `state << guideBits` plus a draw's top bits: the outcome. */
  readonly guide: Int32Array;
  readonly guideBits: number;
}

/** The guide only saves time, so large tables get a coarse one: about 2^16 entries in all. */
const GUIDE_BUDGET_BITS = 16;
const FINEST_GUIDE_BITS = 8;

const recentOdds = recentResults<Odds>();

export function oddsOf(game: Game): Odds {
  const table = ruleTableOf(game);
  return recentOdds(JSON.stringify([game.rule, game.weights]), () =>
    workOutOdds(table, game.weights),
  );
}

function workOutOdds(table: RuleTable, weights: readonly number[]): Odds {
  const stateBits = Math.ceil(Math.log2(table.stateCount));
  const guideBits = Math.max(0, Math.min(FINEST_GUIDE_BITS, GUIDE_BUDGET_BITS - stateBits));
  const guide = new Int32Array(table.stateCount << guideBits).fill(UNDECIDED);
  const highestDraw = shareOutDraws(table, weights);
  const drawsPerSlot = DRAW_COUNT / 2 ** guideBits;
  table.playable.forEach((following, i) => {
    if (following === FORBIDDEN) return;
    const move = i % table.moveCount;
    const row = ((i - move) / table.moveCount) << guideBits;
    const lowestDraw = move === 0 ? 0 : highestDraw[i - 1]! + 1;
    const firstSlot = Math.ceil(lowestDraw / drawsPerSlot);
    const endSlot = Math.floor((highestDraw[i]! + 1) / drawsPerSlot);
    if (firstSlot < endSlot)
      guide.fill(((following << guideBits) << MOVE_BITS) | move, row + firstSlot, row + endSlot);
  });
  return { table, highestDraw, guide, guideBits };
}

export function outcomeOf(
  { table, highestDraw, guideBits }: Odds,
  state: number,
  draw: number,
): number {
  const row = state * table.moveCount;
  let move = 0;
  while (draw > highestDraw[row + move]!) move++;
  return ((table.playable[row + move]! << guideBits) << MOVE_BITS) | move;
}

function shareOutDraws({ playable, moveCount }: RuleTable, weights: readonly number[]): Int32Array {
  const heaviest = Math.max(...weights);
  const highestDraw = new Int32Array(playable.length);
  const runningSum = new Float64Array(moveCount);
  for (let row = 0; row < playable.length; row += moveCount) {
    let sum = 0;
    for (let move = 0; move < moveCount; move++) {
      // Scaled so that no sum overflows, and floored so that no playable move underflows.
      const weight = Math.max(weights[move]! / heaviest, Number.MIN_VALUE);
      if (playable[row + move] !== FORBIDDEN) sum += weight;
      runningSum[move] = sum;
    }
    for (let move = 0; move < moveCount; move++) {
      highestDraw[row + move] = Math.round((runningSum[move]! / sum) * DRAW_COUNT) - 1;
    }
  }
  return highestDraw;
}
