import type { VNode } from 'preact';
import { pathOf, useView } from '../../board/view';
import { applyMap, IDENTITY, type AffineMap } from '../../engine';
import type { Leaf } from '../../model/leaves';
import './Veins.css';

interface Props extends Pick<Leaf, 'veins'> {
  readonly map?: AffineMap;
  readonly color: string;
}

/** They show which way a leaf, or a copy of it, points. */
export function Veins({ veins, map = IDENTITY, color }: Props): VNode {
  const view = useView();
  const lines = veins.map((vein) =>
    pathOf(
      view,
      vein.map((point) => applyMap(map, point)),
      '',
    ),
  );
  return <path class="veins" style={{ color }} d={lines.join('')} />;
}
