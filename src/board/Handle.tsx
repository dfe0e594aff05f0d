import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Point } from '../engine';
import { EDGE } from './Board';
import { pointAt, useView } from './view';

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface Props {
  readonly label: string;
  readonly at: Point;
  readonly onMove: (point: Point) => void;
  /** Stands in for the mouse pointer, so only the keyboard sees or reaches it. */
  readonly isPointer?: boolean;
  /** Pixels for one press of an arrow key; Shift makes it five times as far. */
  readonly keyStep?: number;
}

/** A finger-sized grip over something that a layer draws. */
export function Handle({ label, at, onMove, isPointer, keyStep = 8 }: Props): VNode {
  const view = useView();
  // Kept within reach even if the window has shrunk since it was placed.
  const pixel = view.toScreen(pointAt(view, view.toScreen(at), EDGE));
  /** From the pointer to the handle's center, so that grabbing it does not move it. */
  const grip = useRef<Point>();
  const moveTo = (x: number, y: number): void => onMove(pointAt(view, { x, y }, EDGE));

  return (
    <button
      type="button"
      class="handle"
      data-pointer={isPointer}
      aria-label={`${label}. Move it with the arrow keys.`}
      style={{ left: pixel.x, top: pixel.y }}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        grip.current = { x: pixel.x - event.pageX, y: pixel.y - event.pageY };
      }}
      onPointerMove={({ pageX, pageY }) => {
        if (grip.current) moveTo(pageX + grip.current.x, pageY + grip.current.y);
      }}
      onLostPointerCapture={() => (grip.current = undefined)}
      onKeyDown={(event) => {
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.preventDefault();
        const step = event.shiftKey ? 5 * keyStep : keyStep;
        moveTo(pixel.x + arrow.x * step, pixel.y + arrow.y * step);
      }}
    />
  );
}
