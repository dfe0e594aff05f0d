import { useComputed, type ReadonlySignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Dot } from '../../board/layers/Move';
import { Trail } from '../../board/layers/Trail';
import { applyMove, between, type Game, type Point } from '../../engine';
import { useGlide } from '../../state/use-glide';

/** Milliseconds. */
const SLIDE_TIME = 330;

interface Props {
  readonly game: Game;
  readonly start: Point;
  readonly moves: ReadonlySignal<readonly number[]>;
  /** Pixels. */
  readonly dotRadius?: number;
}

/** A dot that slides along the moves that the reader has chosen. */
export function ChosenPath({ game, start, moves, dotRadius }: Props): VNode {
  const shown = Math.min(
    moves.value.length,
    useGlide(
      useComputed(() => moves.value.length),
      SLIDE_TIME,
    ).value,
  );
  let to = start;
  const jumps = moves.value.slice(0, Math.ceil(shown)).map((move, index) => {
    const from = to;
    to = applyMove(game.moves[move]!, from);
    return { index, from, to: between(from, to, Math.min(1, shown - index)) };
  });
  return (
    <>
      <Trail turns={jumps} />
      <Dot at={jumps.at(-1)?.to ?? start} radius={dotRadius} />
    </>
  );
}
