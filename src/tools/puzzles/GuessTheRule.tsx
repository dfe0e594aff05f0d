import type { VNode } from 'preact';
import { GuessFigure } from './GuessFigure';
import { LEVELS } from './hidden-rules';
import { PuzzleSeries } from './PuzzleSeries';

export function GuessTheRule(): VNode {
  return (
    <PuzzleSeries levels={LEVELS.length}>{(puzzle) => <GuessFigure {...puzzle} />}</PuzzleSeries>
  );
}
