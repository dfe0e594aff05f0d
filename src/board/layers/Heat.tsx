import * as say from '@words/heat';
import type { VNode } from 'preact';
import { cornersOf, type HitGrid } from '../../engine';
import { formatNumber } from '../../words/numbers';
import { useView } from '../view';
import { Grid, Shapes } from './Shapes';
import './Heat.css';

interface Props {
  readonly grid: HitGrid;
  /** The number of hits at the top of the color scale. */
  readonly hottest: number;
}

export function Heat({ grid: { hits, columns, bounds }, hottest }: Props): VNode {
  const view = useView();
  // Like dots, these hundreds of cells wait for the script.
  if (view.isAhead) return <></>;
  const corner = view.toScreen({ x: bounds.left, y: bounds.top });
  const side = ((bounds.right - bounds.left) * view.pixelsPerUnit) / columns;
  return (
    <g class="heat" transform={`translate(${corner.x} ${corner.y}) scale(${side})`}>
      {Array.from(hits, (count, cell) => {
        const place = { x: cell % columns, y: Math.floor(cell / columns) };
        return (
          count > 0 && (
            <rect
              key={cell}
              {...place}
              width="1"
              height="1"
              style={{ fill: heatColor(count / hottest) }}
            />
          )
        );
      })}
    </g>
  );
}

/** Pixels. Lines that lie closer are only a gray wash. */
const CLOSEST_LINES = 4.5;

/** A grid, with the boxes that were hit tinted. */
export function HitBoxes({ grid: { hits, columns, bounds } }: Pick<Props, 'grid'>): VNode {
  const side = (bounds.right - bounds.left) / columns;
  const { pixelsPerUnit, scale } = useView();
  const hasLines = side * pixelsPerUnit >= CLOSEST_LINES * scale;
  const boxes = [...hits.keys()]
    .filter((box) => hits[box])
    .map((box) => {
      const [left, top] = [
        bounds.left + (box % columns) * side,
        bounds.top - Math.floor(box / columns) * side,
      ];
      return cornersOf({ left, top, right: left + side, bottom: top - side });
    });
  return (
    <g class="hit-boxes">
      {hasLines && <Grid bounds={bounds} lines={columns} />}
      <Shapes shapes={boxes} look="tinted" color="var(--dot-2)" />
    </g>
  );
}

/** `halfway` is the number of hits in the middle of a scale that is not even. */
export function HeatLegend({
  hottest,
  halfway,
}: Pick<Props, 'hottest'> & { readonly halfway?: number }): VNode {
  return (
    <p class="heat-legend" data-uneven={halfway !== undefined || undefined}>
      {say.hits({ hits: 1 })}{' '}
      <span>{halfway !== undefined && <small>{formatNumber(halfway)}</small>}</span>{' '}
      {say.hits({ hits: hottest })}
    </p>
  );
}

function heatColor(share: number): string {
  const [from, to, part] = share < 0.5 ? ['low', 'middle', share] : ['middle', 'high', share - 0.5];
  return `color-mix(in oklab, var(--heat-${from}), var(--heat-${to}) ${Math.round(200 * part)}%)`;
}
