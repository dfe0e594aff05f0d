import { scaleLinear } from 'd3-scale';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Bounds, Point } from '../engine';

/** CSS pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
  /** How much larger than usual the page's text is. Sizes on a board grow with it. */
  readonly scale: number;
}

export function isNarrow({ width, scale }: Size): boolean {
  return width < 420 * scale;
}

/** Narrow, or as low as on a phone held sideways. */
export function isSmall(size: Size): boolean {
  return isNarrow({ ...size, width: Math.min(size.width, size.height) });
}

/** Converts between the board (y up) and the screen (CSS pixels from the top left, y down). */
export interface View extends Size {
  /** The part of the board that shows. */
  readonly visible: Bounds;
  readonly pixelsPerUnit: number;
  readonly toScreen: (point: Point) => Point;
  readonly toBoard: (pixel: Point) => Point;
}

/**
 * Shows `bounds` as large as fits inside `margin`, undistorted and centered.
 * It moves left only as far as it must to keep `keepClear` more pixels free on the right.
 */
export function fitView(
  bounds: Bounds,
  { width, height, scale }: Size,
  margin: number,
  keepClear = 0,
): View {
  const [across, up] = [bounds.right - bounds.left, bounds.top - bounds.bottom];
  const pixelsPerUnit = Math.min(
    Math.max(1, width - 2 * margin - keepClear) / across,
    Math.max(1, height - 2 * margin) / up,
  );
  const [shownWidth, shownHeight] = [across * pixelsPerUnit, up * pixelsPerUnit];
  const left = Math.min((width - shownWidth) / 2, width - margin - keepClear - shownWidth);
  const top = (height - shownHeight) / 2;
  const x = scaleLinear([bounds.left, bounds.right], [left, left + shownWidth]);
  const y = scaleLinear([bounds.top, bounds.bottom], [top, top + shownHeight]);
  return {
    width,
    height,
    scale,
    pixelsPerUnit,
    visible: {
      left: x.invert(0),
      right: x.invert(width),
      top: y.invert(0),
      bottom: y.invert(height),
    },
    toScreen: (point) => ({ x: x(point.x), y: y(point.y) }),
    toBoard: (pixel) => ({ x: x.invert(pixel.x), y: y.invert(pixel.y) }),
  };
}

/** The place on the board under a pointer, kept `inset` pixels inside the edges. */
export function pointAt(view: View, pixel: Point, inset = 0): Point {
  const within = (value: number, size: number): number =>
    Math.max(inset, Math.min(size - inset, value));
  return view.toBoard({ x: within(pixel.x, view.width), y: within(pixel.y, view.height) });
}

/** SVG path data through points of the board. */
export function pathOf(view: View, points: readonly Point[], end: 'Z' | '' = 'Z'): string {
  const pixels = points.map(view.toScreen).map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`);
  return pixels.length === 0 ? '' : `M${pixels.join('L')}${end}`;
}

export const CurrentView = createContext<View | undefined>(undefined);

export function useView(): View {
  const view = useContext(CurrentView);
  if (!view) throw new Error('A layer must be inside a Board.');
  return view;
}
