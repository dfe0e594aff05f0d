import { FEWEST_CORNERS } from '../../formats/read-polygon';
import { readOffsets } from '../../notation/read-offsets';
import { checkedAmong, decimal, offsets, whole } from '../../state/kinds';
import { LEVELS, type Guess } from './hidden-rules';
import { openAttempt, type KeptAttempt } from './kept-attempt';
import { R_STEP } from './nearness';
import { MOST_HINTS } from './rule-hints';
import { rulePuzzleId } from './solved';

const MOST_CORNERS = 8;

const GUESS_KEYS = {
  n: whole(FEWEST_CORNERS, MOST_CORNERS, 4),
  r: decimal({ min: 0.3, max: 0.6, step: R_STEP }, 0.5),
  forbid: checkedAmong(
    offsets(MOST_CORNERS),
    (set, { n }: Guess) => void readOffsets(set.join(), n),
  ),
  hints: whole(0, MOST_HINTS),
};

export function openGuessAttempt(level: number, puzzle: number): KeptAttempt<typeof GUESS_KEYS> {
  const { corners, rs } = LEVELS[level - 1]!;
  // A board that the level's clue allows, and the same for all its puzzles, so it tells nothing.
  const first = `n=${corners[0]}&r=${rs.at(-1)}`;
  return openAttempt(rulePuzzleId(level, puzzle), GUESS_KEYS, first);
}
