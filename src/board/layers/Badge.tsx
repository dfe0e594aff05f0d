import type { VNode } from 'preact';
import type { Point } from '../../engine';
import { isPresenting } from '../../platform/presenting';
import { chipColor } from '../../render/palette';
import { letterOf } from '../../words/names';
import { anchoredAt, isSmall, type Size } from '../view';
import './Badge.css';

/** Pixels, for a badge that lies on a copy. On a slide it must be read from the back row. */
export function copyBadgeRadius(board: Size): number {
  return (isSmall(board) && !isPresenting.value ? 11 : 13) * board.scale;
}

interface Props {
  readonly vertex: number;
  readonly vertexCount: number;
  /** Pixels, as is the radius. */
  readonly center: Point;
  readonly radius: number;
  /** The pixel that it names, if it stands beside that. */
  readonly anchor?: Point;
  readonly isCrossedOut?: boolean;
  /** In place of the vertex's usual one. */
  readonly letter?: string | undefined;
}

/** A chip on a board, for a vertex or a map. */
export function Badge(props: Props): VNode {
  const { vertex, vertexCount, center, radius, anchor = center, isCrossedOut, letter } = props;
  const transformOrigin = anchoredAt({ x: anchor.x - center.x, y: anchor.y - center.y });
  return (
    <g
      class="vertex"
      style={{ '--chip': chipColor(vertex, vertexCount), transformOrigin }}
      transform={`translate(${center.x} ${center.y})`}
      data-forbidden={isCrossedOut || undefined}
    >
      <circle r={radius} />
      {isCrossedOut && <path d={`M${radius} ${-radius}L${-radius} ${radius}`} />}
      <text font-size={1.25 * radius}>{letter ?? letterOf(vertex)}</text>
    </g>
  );
}
