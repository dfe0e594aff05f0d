import * as say from '@words/grips';
import type { VNode } from 'preact';
import { useDrag } from '../../board/use-drag';
import { pointAt, useView, type View } from '../../board/view';
import { onArrowKeys } from '../../controls/keys';
import { cornersOf, isInside, type Point } from '../../engine';
import { axesOf, lengthOf, plus, type Copy, type Grip } from './grips';
import './GripButton.css';

/** Pixels: the least from a copy's center to its side's grips, and how far beyond them others sit. */
const LEAST_REACH = 30;
const BEYOND = { move: 0, stretch: 0, shear: 28, turn: 25 };

/** Pixels from a grip's center to its edge. */
const RADIUS = 15;

/** Pixels around the outlines. */
export const ROOM_FOR_GRIPS = BEYOND.shear + RADIUS;

const RESIZE_CURSORS = ['ew-resize', 'nesw-resize', 'ns-resize', 'nwse-resize'];

interface Props {
  readonly grip: Grip;
  readonly copy: Copy;
  readonly mapName: string;
  /** Called as a drag begins at `from`. Returns what to do with each shift, in board units. */
  readonly onGrab: (from: Point) => (shift: Point, isConstrained: boolean) => void;
  readonly onRelease: () => void;
  /** An arrow key, as a direction on the board. */
  readonly onArrow: (direction: Point, isLong: boolean) => void;
}

export function GripButton({ grip, copy, mapName, onGrab, onRelease, onArrow }: Props): VNode {
  const view = useView();
  const { action, across, up } = grip;
  const [u, v] = axesOf(copy);
  const beyond = BEYOND[action];
  const arm = (side: Point, axis: Point): Point => {
    const unitsPerPixel = view.scale / view.pixelsPerUnit;
    const shortfall = Math.max(0, LEAST_REACH * unitsPerPixel - lengthOf(side));
    return plus(side, axis, shortfall + beyond * unitsPerPixel);
  };
  const usual = plus(plus(copy.center, arm(copy.right, u), across), arm(copy.top, v), up);
  // A grip stays whole on the board for as long as the place that it holds is in view.
  const held = plus(plus(copy.center, copy.right, across), copy.top, up);
  const at = isInView(held, view)
    ? pointAt(view, view.toScreen(usual), RADIUS * view.scale)
    : usual;
  const pixel = view.toScreen(at);
  const outward = plus(plus({ x: 0, y: 0 }, u, across), v, up);
  const way = action === 'shear' ? (across ? v : u) : outward;
  const angle = Math.atan2(way.y, way.x);
  const drag = useDrag({ onGrab: () => onGrab(at), onRelease });

  return (
    <button
      type="button"
      class="grip"
      tabIndex={0}
      data-action={action}
      aria-label={labelOf(grip, mapName)}
      style={{
        left: pixel.x,
        top: pixel.y,
        '--angle': `${-(action === 'shear' ? angle : Math.atan2(u.y, u.x))}rad`,
        cursor:
          { move: 'move', turn: 'grab' }[action as string] ??
          RESIZE_CURSORS[(Math.round(angle / (Math.PI / 4)) + 8) % 4],
      }}
      {...drag}
      onKeyDown={onArrowKeys(onArrow)}
    >
      {action === 'shear' && (
        <svg viewBox="-10 -10 20 20" aria-hidden="true">
          <path d="M-8 0H8M-4-4-8 0l4 4M4-4l4 4-4 4" />
        </svg>
      )}
      {action === 'turn' && (
        <svg viewBox="-10 -10 20 20" aria-hidden="true">
          <path d="M-5.500 2.500A6 6 0 1 1 0 6M-8-1l2.500 3.500L-2 0" />
        </svg>
      )}
    </button>
  );
}

function isInView(point: Point, { visible }: View): boolean {
  return isInside(point, cornersOf(visible));
}

/** The cases of a grip's label, as they lie on an upright copy. */
const PLACES = [
  ['topLeft', 'top', 'topRight'],
  ['left', 'center', 'right'],
  ['bottomLeft', 'bottom', 'bottomRight'],
];

function labelOf({ action, across, up }: Grip, map: string): string {
  const labels = { move: say.move, turn: say.turn, stretch: say.stretch, shear: say.shear };
  return labels[action]({ map, place: PLACES[1 - up]![1 + across]! });
}
