import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Choice } from '../../controls/Choice';
import { regularGame } from '../../engine';
import { stepThrough } from '../../state/beats';
import { SQUARE, SQUARE_WITHOUT_REPEATS, TRIANGLE } from '../parts/games';
import { SlopeFigure } from './SlopeFigure';

const GAMES = [
  { label: 'Triangle', value: TRIANGLE },
  { label: 'Square', value: SQUARE },
  { label: 'Carpet', value: regularGame(4, { r: 1 / 3, midpoints: true }) },
  { label: 'No repeats', value: SQUARE_WITHOUT_REPEATS },
  { label: 'Diagonal', value: regularGame(4, { rule: { forbid: [[1, 3]] } }) },
];

export function TestTheFormula(): VNode {
  const game = useSignal(TRIANGLE);
  return (
    <SlopeFigure
      name="test-the-formula"
      game={game.value}
      dots={1_000_000}
      beats={stepThrough(
        game,
        GAMES.slice(1).map(({ value }) => value),
      )}
      controls={
        <Choice
          label="Game"
          options={GAMES}
          value={game.value}
          onChoose={(chosen) => (game.value = chosen)}
        />
      }
    />
  );
}
