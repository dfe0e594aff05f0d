import {
  applyMap,
  compose,
  IDENTITY,
  mapOfParts,
  stretchOf,
  type AffineMap,
  type Bounds,
  type Point,
} from '../../engine';
import { mapIn } from '../../formats/read-maps';
import { LARGEST_NUMBER } from '../../notation/read-number';
import { tidy } from '../../notation/write-number';

/** A place to take hold of a map's copy of the frame. `across` and `up` run from −1 to 1 over it. */
export interface Grip {
  readonly action: 'move' | 'stretch' | 'shear' | 'turn';
  readonly across: number;
  readonly up: number;
}

export const MOVE: Grip = { action: 'move', across: 0, up: 0 };

export interface DragOptions {
  /** The opposite side moves too, so the center stays put. */
  readonly isSymmetric: boolean;
  readonly snaps: boolean;
  /** The Shift key: a move keeps to one axis, a corner to the copy's shape, and a turn to steps. */
  readonly isConstrained: boolean;
}

/** Lines across the frame. Halves, thirds, quarters, sixths and eighths all fall on them. */
export const GRID_LINES = 24;

/** Degrees. */
export const TURN_STEP = 15;

/** The copy of the frame: its center, and the ways from there to its right side and its top. */
export interface Copy {
  readonly center: Point;
  readonly right: Point;
  readonly top: Point;
}

export const plus = (p: Point, q: Point, times = 1): Point => ({
  x: p.x + times * q.x,
  y: p.y + times * q.y,
});
export const lengthOf = ({ x, y }: Point): number => Math.sqrt(x * x + y * y);
const cross = (p: Point, q: Point): number => p.x * q.y - p.y * q.x;
const scaled = (p: Point, times: number): Point => ({ x: p.x * times, y: p.y * times });

function halvesOf({ left, right, bottom, top }: Bounds): {
  middle: Point;
  across: number;
  up: number;
} {
  return {
    middle: { x: (left + right) / 2, y: (bottom + top) / 2 },
    across: (right - left) / 2,
    up: (top - bottom) / 2,
  };
}

export function copyOf(map: AffineMap, frame: Bounds): Copy {
  const { middle, across, up } = halvesOf(frame);
  const [a, b, c, d] = map;
  return {
    center: applyMap(map, middle),
    right: { x: a * across, y: c * across },
    top: { x: b * up, y: d * up },
  };
}

function mapOfCopy({ center, right, top }: Copy, frame: Bounds): AffineMap {
  const { middle, across, up } = halvesOf(frame);
  const [a, b, c, d] = [right.x / across, top.x / up, right.y / across, top.y / up];
  return tidyMap([
    a,
    b,
    c,
    d,
    center.x - a * middle.x - b * middle.y,
    center.y - c * middle.x - d * middle.y,
  ]);
}

/** Without the ragged last digits, so that a third stays 1/3. */
export function tidyMap(map: AffineMap): AffineMap {
  const parts = 3 * GRID_LINES;
  return mapIn(
    map.map((value) => {
      const fraction = Math.round(value * parts) / parts + 0;
      return Math.max(
        -LARGEST_NUMBER,
        Math.min(LARGEST_NUMBER, Math.abs(value - fraction) < 1e-6 ? fraction : tidy(value, 6)),
      );
    }),
  );
}

/** The directions of a copy's sides. A flat copy borrows a direction square to the one it has. */
export function axesOf({ right, top }: Copy): [Point, Point] {
  const [u, v] = [right, top].map((side) =>
    lengthOf(side) > 1e-9 ? scaled(side, 1 / lengthOf(side)) : undefined,
  );
  if (u && v && Math.abs(cross(u, v)) > 0.02) return [u, v];
  if (u) return [u, { x: -u.y, y: u.x }];
  return v
    ? [{ x: v.y, y: -v.x }, v]
    : [
        { x: 1, y: 0 },
        { x: 0, y: 1 },
      ];
}

function snapped({ x, y }: Point, frame: Bounds): Point {
  const snap = (value: number, low: number, high: number): number =>
    low + (Math.round(((value - low) / (high - low)) * GRID_LINES) * (high - low)) / GRID_LINES;
  return { x: snap(x, frame.left, frame.right), y: snap(y, frame.bottom, frame.top) };
}

/** The map after a grip that was at `from` has been dragged by `shift`. Pointer and keys both come here. */
export function dragMap(
  map: AffineMap,
  frame: Bounds,
  grip: Grip,
  from: Point,
  shift: Point,
  options: DragOptions,
): AffineMap {
  const copy = copyOf(map, frame);
  if (grip.action === 'turn') {
    const angleOf = ({ x, y }: Point): number => (180 * Math.atan2(y, x)) / Math.PI;
    const arm = plus(from, copy.center, -1);
    const before = angleOf(axesOf(copy)[0]);
    const after = before + angleOf(plus(arm, shift)) - angleOf(arm);
    const isStepped = options.isConstrained || options.snaps;
    return turnMap(
      map,
      frame,
      (isStepped ? Math.round(after / TURN_STEP) * TURN_STEP : after) - before,
    );
  }
  const isMove = grip.action === 'move';
  const held =
    isMove && options.isConstrained
      ? Math.abs(shift.x) > Math.abs(shift.y)
        ? { x: shift.x, y: 0 }
        : { x: 0, y: shift.y }
      : shift;
  // A move snaps the copy's first corner. Anything else snaps the point that is held.
  const [across, up] = isMove ? [-1, -1] : [grip.across, grip.up];
  const anchor = plus(plus(copy.center, copy.right, across), copy.top, up);
  const way = options.snaps ? plus(snapped(plus(anchor, held), frame), anchor, -1) : held;
  return mapOfCopy(
    isMove ? { ...copy, center: plus(copy.center, way) } : reshaped(copy, grip, way, options),
    frame,
  );
}

function reshaped(
  copy: Copy,
  { action, across, up }: Grip,
  way: Point,
  { isSymmetric, isConstrained }: DragOptions,
): Copy {
  const [u, v] = axesOf(copy);
  let [alongU, alongV] = [
    scaled(u, cross(way, v) / cross(u, v)),
    scaled(v, cross(u, way) / cross(u, v)),
  ];
  const diagonal = plus(scaled(copy.right, across), copy.top, up);
  if (isConstrained && across && up && lengthOf(diagonal) > 0) {
    const share = (way.x * diagonal.x + way.y * diagonal.y) / lengthOf(diagonal) ** 2;
    [alongU, alongV] = [scaled(copy.right, across * share), scaled(copy.top, up * share)];
  }
  // A stretch moves a side outward, and a shear moves it along itself.
  const [ofRight, ofTop] = action === 'stretch' ? [alongU, alongV] : [alongV, alongU];
  const share = isSymmetric ? 1 : 0.5;
  return {
    right: plus(copy.right, ofRight, across * share),
    top: plus(copy.top, ofTop, up * share),
    center: plus(
      plus(copy.center, ofRight, Math.abs(across) * (1 - share)),
      ofTop,
      Math.abs(up) * (1 - share),
    ),
  };
}

/** About the center of its copy, by degrees counter-clockwise. */
export function turnMap(map: AffineMap, frame: Bounds, turn: number): AffineMap {
  const rotation = mapOfParts({ scaleX: 1, scaleY: 1, shear: 0, turn, shiftX: 0, shiftY: 0 });
  return mapOfCopy(
    { ...copyOf(compose(rotation, map), frame), center: copyOf(map, frame).center },
    frame,
  );
}

/** Left for right, in place. */
export function flipMap(map: AffineMap, frame: Bounds): AffineMap {
  const copy = copyOf(map, frame);
  return mapOfCopy({ ...copy, right: scaled(copy.right, -1) }, frame);
}

/** About the center of its copy, until it shrinks lengths to `size` at most. A point becomes upright. */
export function resizeMap(map: AffineMap, frame: Bounds, size: number): AffineMap {
  const shape = stretchOf(map) > 0 ? map : IDENTITY;
  const factor = size / stretchOf(shape);
  const resized = copyOf(compose([factor, 0, 0, factor, 0, 0], shape), frame);
  return mapOfCopy({ ...resized, center: copyOf(map, frame).center }, frame);
}

/** An upright copy of this size, in the middle of the frame. */
export function centeredMap(size: number, frame: Bounds): AffineMap {
  return mapOfCopy(
    { ...copyOf([size, 0, 0, size, 0, 0], frame), center: halvesOf(frame).middle },
    frame,
  );
}
