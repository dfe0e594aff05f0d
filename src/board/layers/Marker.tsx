import type { VNode } from 'preact';
import type { Point } from '../../engine';
import { useView } from '../view';

interface Props {
  readonly at: Point;
  /** A `cover` is the board's own color: it hides a mark until the dot arrives to make it. */
  readonly kind: 'start' | 'ring' | 'guess' | 'stray' | 'cover';
  /** Pixels. */
  readonly radius?: number;
}

export function Marker({ at, kind, radius = 6 }: Props): VNode {
  const { toScreen, scale } = useView();
  const { x, y } = toScreen(at);
  return <circle class="marker" data-kind={kind} cx={x} cy={y} r={radius * scale} />;
}

interface LabelProps {
  readonly at: Point;
  /** Pixels to the right and down. */
  readonly dx?: number;
  readonly dy?: number;
  readonly look?: 'strong' | 'on-dark';
  readonly children: string;
}

export function Label({ at, dx = 0, dy = 0, look, children }: LabelProps): VNode {
  const { toScreen, scale } = useView();
  const { x, y } = toScreen(at);
  return (
    <text class="label" data-look={look} x={x + dx * scale} y={y + dy * scale}>
      {children}
    </text>
  );
}
