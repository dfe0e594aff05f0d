import type { VNode } from 'preact';
import { between, cellAt, type PolygonGame } from '../../engine';
import { dotColor } from '../../render/palette';
import { Shapes } from './Shapes';

interface Props {
  readonly game: PolygonGame;
  readonly look: 'outlined' | 'tinted';
  /** How many copies show. A fraction catches the last one still shrinking into place. */
  readonly laid?: number;
}

/** The copy of the whole board that each vertex makes. */
export function Copies({ game, look, laid = Infinity }: Props): VNode {
  const count = game.vertices.length;
  return (
    <g class="copies">
      {game.vertices.slice(0, Math.ceil(laid)).map((_, vertex) => {
        const progress = Math.min(1, laid - vertex);
        const copy = cellAt(game, [vertex]).map((p, i) => between(game.corners[i]!, p, progress));
        return <Shapes key={vertex} shapes={[copy]} look={look} color={dotColor(vertex, count)} />;
      })}
    </g>
  );
}
