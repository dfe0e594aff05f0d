import type { VNode } from 'preact';
import { centerOf, type Point, type PolygonGame } from '../../engine';
import { placeChips, type Place } from '../place-chips';
import { isNarrow, pathOf, useView } from '../view';
import { Badge } from './Badge';
import './Polygon.css';

interface OutlineProps {
  readonly corners: readonly Point[];
  readonly isFaint?: boolean | undefined;
}

export function Outline({ corners, isFaint }: OutlineProps): VNode {
  return <path class="outline" data-faint={isFaint || undefined} d={pathOf(useView(), corners)} />;
}

interface Props {
  readonly game: PolygonGame;
  readonly place: Place;
  readonly crossedOut?: readonly number[];
  /** In place of A, B, C, … */
  readonly letters?: readonly string[] | undefined;
}

export function Vertices({ game, place, crossedOut = [], letters }: Props): VNode {
  const view = useView();
  const radius = (isNarrow(view) ? 13 : 15) * view.scale;
  const pixels = game.vertices.map(view.toScreen);
  const centers = placeChips(pixels, view.toScreen(centerOf(game.corners)), radius, place);
  return (
    <g class="vertices">
      {pixels.map((pixel, vertex) => {
        if (pixel.x < 0 || pixel.x > view.width || pixel.y < 0 || pixel.y > view.height)
          return null;
        return (
          <Badge
            key={vertex}
            vertex={vertex}
            vertexCount={game.vertices.length}
            center={centers[vertex]!}
            radius={radius}
            anchor={pixel}
            letter={letters?.[vertex]}
            isCrossedOut={crossedOut.includes(vertex)}
          />
        );
      })}
    </g>
  );
}
