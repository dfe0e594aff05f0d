import { computed, type ReadonlySignal } from '@preact/signals';
import { FEWEST_CORNERS } from '../../formats/read-polygon';
import { readOffsets } from '../../notation/read-offsets';
import { keepStored } from '../../state/keep-stored';
import { checkedAmong, decimal, offsets, whole } from '../../state/kinds';
import { createStore, type Store } from '../../state/store';
import { readHash } from '../../state/values';
import { workKey } from '../../state/work';
import { LEVELS, type Guess } from './hidden-rules';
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

interface GuessAttempt extends Store<typeof GUESS_KEYS> {
  /** Why parts of the stored attempt were left out. They stand until the first change. */
  readonly problems: ReadonlySignal<readonly string[]>;
}

export function openGuessAttempt(level: number, puzzle: number): GuessAttempt {
  const { corners, rs } = LEVELS[level - 1]!;
  // A board that the level's clue allows, and the same for all its puzzles, so it tells nothing.
  const first = `n=${corners[0]}&r=${rs.at(-1)}`;
  return keepStored(workKey('attempt', rulePuzzleId(level, puzzle)), (stored = first) => {
    const { values, problems } = readHash(GUESS_KEYS, stored);
    const store = createStore(GUESS_KEYS, values);
    return { ...store, problems: computed(() => (store.values.value === values ? problems : [])) };
  });
}
