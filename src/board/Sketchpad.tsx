import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { between, distance, type Point } from '../engine';
import { pixelOf } from './Board';
import { pointAt, useView } from './view';

/** Pixels between the dots of a stroke. */
const SPACING = 1.5;

interface Props {
  readonly onDraw: (points: readonly Point[]) => void;
}

/** Covers the board and turns strokes into dots. It captures touch, so show it only on request. */
export function Sketchpad({ onDraw }: Props): VNode {
  const view = useView();
  const pen = useRef<Point>();

  const drawTo = (to: Point): void => {
    const from = pen.current ?? to;
    const steps = Math.max(1, Math.round((distance(from, to) * view.pixelsPerUnit) / SPACING));
    onDraw(Array.from({ length: steps }, (_, i) => between(from, to, (i + 1) / steps)));
    pen.current = to;
  };

  return (
    <div
      class="sketchpad"
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        drawTo(pointAt(view, pixelOf(event, event.currentTarget)));
      }}
      onPointerMove={(event) => {
        if (pen.current) drawTo(pointAt(view, pixelOf(event, event.currentTarget)));
      }}
      onLostPointerCapture={() => (pen.current = undefined)}
    />
  );
}
