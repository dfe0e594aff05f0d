import { moveCountOf } from '../../model/film';
import { decimal, list, whole, type KindsOf } from '../../state/kinds';
import { TURN_LEVELS, type Turns } from './hidden-turns';
import { openAttempt, type KeptAttempt } from './kept-attempt';
import { MOST_HINTS } from './turn-words';

type Keys = KindsOf<{ readonly turn: Turns; readonly hints: number }>;

export function turnPuzzleId(level: number, puzzle: number): string {
  return `guess-the-turn/${level}/${puzzle}`;
}

export function openTurnAttempt(level: number, puzzle: number): KeptAttempt<Keys> {
  const { board, range } = TURN_LEVELS[level - 1]!;
  const n = moveCountOf(board);
  const keys: Keys = {
    turn: list(decimal(range, 0), ';', { least: n, most: n }, Array<number>(n).fill(0)),
    hints: whole(0, MOST_HINTS),
  };
  return openAttempt(turnPuzzleId(level, puzzle), keys);
}
