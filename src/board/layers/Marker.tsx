import type { VNode } from 'preact';
import type { Point } from '../../engine';
import { anchoredAt, useView } from '../view';
import './Marker.css';

interface Props {
  readonly at: Point;
  /** A `cover` is the board's own color: it hides a mark until the dot arrives to make it. */
  readonly kind: 'start' | 'ring' | 'guess' | 'miss' | 'stray' | 'mark' | 'cover';
  /** Pixels. */
  readonly radius?: number;
}

export function Marker({ at, kind, radius = 6 }: Props): VNode {
  const { toScreen, scale } = useView();
  const { x, y } = toScreen(at);
  return <circle class="marker" data-kind={kind} cx={x} cy={y} r={radius * scale} />;
}

/** Of a bold capital and its share of the space around, in ems. */
const LETTER_WIDTH = 0.72;

interface LabelProps {
  readonly at: Point;
  /** Pixels to the right and down. */
  readonly dx?: number;
  readonly dy?: number;
  readonly look?: 'strong' | 'on-dark';
  /** The width that it must fit, in board units. */
  readonly room?: number;
  readonly children: string;
}

export function Label({ at, dx = 0, dy = 0, look, room, children }: LabelProps): VNode {
  const { toScreen, scale, pixelsPerUnit } = useView();
  const largest = room && (room * pixelsPerUnit) / (LETTER_WIDTH * children.length);
  const { x, y } = toScreen(at);
  return (
    <text
      class="label"
      data-look={look}
      style={{ '--largest': largest && `${largest}px`, transformOrigin: anchoredAt({ x, y }) }}
      x={x + dx * scale}
      y={y + dy * scale}
    >
      {children}
    </text>
  );
}
