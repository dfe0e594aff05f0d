import type { VNode } from 'preact';
import { between, centerOf, distance, type Point, type PolygonGame } from '../../engine';
import { isNarrow, pathOf, useView } from '../view';
import { Badge } from './Badge';

export function Outline({ corners }: { readonly corners: readonly Point[] }): VNode {
  return <path class="outline" d={pathOf(useView(), corners)} />;
}

interface Props {
  readonly game: PolygonGame;
  /** On the vertices, as targets to jump at; or beside them, clear of the picture. */
  readonly place: 'on' | 'beside';
  readonly crossedOut?: readonly number[];
}

export function Vertices({ game, place, crossedOut = [] }: Props): VNode {
  const view = useView();
  const radius = (isNarrow(view) ? 13 : 15) * view.scale;
  const center = view.toScreen(centerOf(game.corners));
  return (
    <g class="vertices">
      {game.vertices.map(view.toScreen).map((pixel, vertex) => {
        if (pixel.x < 0 || pixel.x > view.width || pixel.y < 0 || pixel.y > view.height)
          return null;
        const reach = distance(center, pixel);
        const isMoved = place === 'beside' && reach > 1;
        return (
          <Badge
            key={vertex}
            vertex={vertex}
            vertexCount={game.vertices.length}
            center={isMoved ? between(center, pixel, 1 + (1.3 * radius) / reach) : pixel}
            radius={radius}
            isCrossedOut={crossedOut.includes(vertex)}
          />
        );
      })}
    </g>
  );
}
