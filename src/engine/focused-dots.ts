import { createBatch, PAST, type DotSource } from './batch';
import type { FocusCell } from './focus';
import { DRAW_COUNT, drawAt, openStream } from './random';
import { ruleTableOf } from './rule-table';
import { OPENING_ROLLS, Walker, type Run } from './run';

/**
 * Sends each dot of a run on through the rolls of one of the cells, as the die might have.
 * The dots have no common past, so each reports as its last roll the one `rollsBack` moves ago.
 */
export function focusedDots(run: Run, cells: readonly FocusCell[], rollsBack: number): DotSource {
  const { playable, moveCount } = ruleTableOf(run.game);
  const { origin, salt } = openStream(run.seed, 'focus');
  let total = 0;
  const upTo = Float64Array.from(cells, ({ weight }) => (total += weight));
  return (skipped = 0) => {
    const walker = new Walker(run, OPENING_ROLLS + skipped);
    const focused = createBatch();
    return (limit) => {
      const first = walker.index;
      let { state } = walker.position;
      const { xs, ys, rolls, length } = walker.read(limit);
      for (let i = 0; i < length; i++) {
        state = playable[state * moveCount + rolls[PAST + i]!]!;
        const cell =
          cells[indexOf(upTo, (total * drawAt(origin, salt, 2 * (first + i))) / DRAW_COUNT)];
        // A cell that the rule makes less likely from this state turns the dot away as often.
        if (
          !cell ||
          drawAt(origin, salt, 2 * (first + i) + 1) >= cell.chances[state]! * DRAW_COUNT
        ) {
          focused.xs[i] = NaN;
          continue;
        }
        const { map, address } = cell;
        focused.xs[i] = map[0] * xs[i]! + map[1] * ys[i]! + map[4];
        focused.ys[i] = map[2] * xs[i]! + map[3] * ys[i]! + map[5];
        focused.rolls[PAST + i] =
          address[rollsBack - 1] ?? rolls[PAST + i + 1 - rollsBack + address.length]!;
      }
      focused.length = length;
      return focused;
    };
  };
}

/** The first index whose running sum is above `value`. */
function indexOf(sums: Float64Array, value: number): number {
  let low = 0;
  for (let high = sums.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (sums[middle]! > value) high = middle;
    else low = middle + 1;
  }
  return low;
}
