import type { VNode } from 'preact';
import type { Point } from '../../engine';
import { pathOf, useView } from '../view';

interface Props {
  readonly shapes: readonly (readonly Point[])[];
  readonly look: 'outlined' | 'tinted' | 'backdrop' | 'dark' | 'grid' | 'faint-grid' | 'selected';
  readonly color?: string | undefined;
}

/** Any number of polygons with one look: copies, cells or holes. */
export function Shapes({ shapes, look, color }: Props): VNode {
  const view = useView();
  const path = shapes.map((shape) => pathOf(view, shape)).join('');
  return <path class="shapes" data-look={look} style={{ color }} d={path} />;
}
