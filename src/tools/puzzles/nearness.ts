import { range } from 'd3-array';
import type { Guess } from './hidden-rules';

/** What each setting adds to the meter when it is right. */
const SHARES = { corners: 0.25, r: 0.15, ring: 0.6 };

/** One step of the slider. */
export const R_STEP = 0.05;

/**
 * From 0 to 1. Every step toward the hidden game raises it, and every step away lowers it. The
 * pictures' overlap would not do: a solid square covers most of any picture.
 */
export function nearnessOf(guess: Guess, hidden: Guess): number {
  const agrees = (offset: number): boolean =>
    guess.forbidden.includes(offset) === hidden.forbidden.includes(offset);
  // On another polygon the offsets mean other moves, so they earn nothing yet.
  const rightOffsets = guess.n === hidden.n ? range(hidden.n).filter(agrees).length : 0;
  return (
    SHARES.corners * shareAt(Math.abs(guess.n - hidden.n)) +
    SHARES.r * shareAt(Math.abs(guess.r - hidden.r) / R_STEP) +
    (SHARES.ring * rightOffsets) / hidden.n
  );
}

/** The last step counts for half. The others are even, so that each shows in whole percents. */
function shareAt(steps: number): number {
  return steps < 1 ? 1 - steps / 2 : 0.5 - 0.1 * (steps - 1);
}
