import type { Game } from './game';
import { DRAW_BITS, DRAW_COUNT } from './random';
import { FORBIDDEN, ruleTableOf, type RuleTable } from './rule-table';

/** Each state shares out the possible draws among its playable moves, in order and by weight. */
export interface Odds {
  /** At `state * moveCount + move`: the highest draw that picks this move or an earlier one. */
  readonly highestDraw: Int32Array;
  /** At `state << guideBits` plus a draw's top bits: the first move worth checking. */
  readonly guide: Uint8Array;
  readonly guideBits: number;
}

/** The guide only saves time, so large tables get a coarse one: about 2^20 entries in all. */
const GUIDE_BUDGET_BITS = 20;
const FINEST_GUIDE_BITS = 8;

export function oddsOf(game: Game): Odds {
  const table = ruleTableOf(game);
  const { moveCount, stateCount } = table;
  const highestDraw = shareOutDraws(table, game.weights);
  const guideBits = Math.min(
    FINEST_GUIDE_BITS,
    GUIDE_BUDGET_BITS - Math.ceil(Math.log2(stateCount)),
  );
  const guide = new Uint8Array(stateCount << guideBits);
  for (let state = 0; state < stateCount; state++) {
    for (let slot = 0, move = 0; slot < 1 << guideBits; slot++) {
      const lowestDraw = slot << (DRAW_BITS - guideBits);
      while (move < moveCount - 1 && lowestDraw > highestDraw[state * moveCount + move]!) move++;
      guide[(state << guideBits) + slot] = move;
    }
  }
  return { highestDraw, guide, guideBits };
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
