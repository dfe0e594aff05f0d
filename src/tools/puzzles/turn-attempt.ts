import { computed, type ReadonlySignal } from '@preact/signals';
import { moveCountOf } from '../../model/film';
import { keepStored } from '../../state/keep-stored';
import { decimal, list, whole, type KindsOf } from '../../state/kinds';
import { createStore, type Store } from '../../state/store';
import { readHash } from '../../state/values';
import { workKey } from '../../state/work';
import { TURN_LEVELS, type Turns } from './hidden-turns';
import { MOST_HINTS } from './turn-words';

type Keys = KindsOf<{ readonly turn: Turns; readonly hints: number }>;

interface TurnAttempt extends Store<Keys> {
  /** Why parts of the stored attempt were left out. They stand until the first change. */
  readonly problems: ReadonlySignal<readonly string[]>;
}

export function turnPuzzleId(level: number, puzzle: number): string {
  return `guess-the-turn/${level}/${puzzle}`;
}

export function openTurnAttempt(level: number, puzzle: number): TurnAttempt {
  const { board, range } = TURN_LEVELS[level - 1]!;
  const n = moveCountOf(board);
  const keys: Keys = {
    turn: list(decimal(range, 0), ';', { least: n, most: n }, Array<number>(n).fill(0)),
    hints: whole(0, MOST_HINTS),
  };
  return keepStored(workKey('attempt', turnPuzzleId(level, puzzle)), (stored = '') => {
    const { values, problems } = readHash(keys, stored);
    const store = createStore(keys, values);
    return { ...store, problems: computed(() => (store.values.value === values ? problems : [])) };
  });
}
