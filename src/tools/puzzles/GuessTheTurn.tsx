import type { VNode } from 'preact';
import { TURN_LEVELS } from './hidden-turns';
import { PuzzleSeries } from './PuzzleSeries';
import { TurnFigure } from './TurnFigure';

export function GuessTheTurn(): VNode {
  return (
    <PuzzleSeries levels={TURN_LEVELS.length}>
      {(puzzle) => <TurnFigure {...puzzle} />}
    </PuzzleSeries>
  );
}
