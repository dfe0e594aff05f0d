import type { VNode } from 'preact';
import { between, centerOf, distance, type Point, type PolygonGame } from '../../engine';
import { chipColor } from '../../render/palette';
import { letterOf } from '../../words/names';
import { isNarrow, pathOf, useView } from '../view';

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
  const radius = (isNarrow(view) ? 12 : 15) * view.scale;
  const center = view.toScreen(centerOf(game.corners));
  return (
    <g class="vertices" font-size={(isNarrow(view) ? 16 : 18) * view.scale}>
      {game.vertices.map(view.toScreen).map((pixel, vertex) => {
        if (pixel.x < 0 || pixel.x > view.width || pixel.y < 0 || pixel.y > view.height)
          return null;
        const reach = distance(center, pixel);
        const isMoved = place === 'beside' && reach > 1;
        const { x, y } = isMoved ? between(center, pixel, 1 + (1.3 * radius) / reach) : pixel;
        const isCrossedOut = crossedOut.includes(vertex);
        return (
          <g
            key={vertex}
            class="vertex"
            style={{ '--chip': chipColor(vertex, game.vertices.length) }}
            transform={`translate(${x} ${y})`}
            data-forbidden={isCrossedOut || undefined}
          >
            <circle r={radius} />
            {isCrossedOut && <path d={`M${radius} ${-radius}L${-radius} ${radius}`} />}
            <text>{letterOf(vertex)}</text>
          </g>
        );
      })}
    </g>
  );
}
