import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Bounds, Point } from '../engine';
import { roughLine } from './rough-paths';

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
  /** It is drawn into the page's HTML, where every byte delays the first paint. */
  readonly isAhead?: true;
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
  // By hand, because d3-scale would be a tenth of every lesson's script.
  const toBoard = ({ x, y }: Point): Point => ({
    x: bounds.left + (x - left) / pixelsPerUnit,
    y: bounds.top - (y - top) / pixelsPerUnit,
  });
  const [first, last] = [toBoard({ x: 0, y: 0 }), toBoard({ x: width, y: height })];
  return {
    width,
    height,
    scale,
    pixelsPerUnit,
    visible: { left: first.x, right: last.x, top: first.y, bottom: last.y },
    toScreen: ({ x, y }) => ({
      x: left + (x - bounds.left) * pixelsPerUnit,
      y: top + (bounds.top - y) * pixelsPerUnit,
    }),
    toBoard,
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
  if (points.length === 0) return '';
  if (import.meta.env.SSR && view.isAhead) return roughLine(points.map(view.toScreen)) + end;
  const pixels = points.map(view.toScreen).map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`);
  return `M${pixels.join('L')}${end}`;
}

/** For `BoardAhead`: the pixel from which a mark keeps its distance, however large the board is. */
export function anchoredAt({ x, y }: Point): string | undefined {
  return import.meta.env.SSR ? `${Math.round(x)}px ${Math.round(y)}px` : undefined;
}

/** For a board's letters and addresses. A translation's <font> would not show in SVG anyway. */
export const UNTRANSLATED_SVG = { translate: 'no' } as object;

export const CurrentView = createContext<View | undefined>(undefined);

export function useView(): View {
  const view = useContext(CurrentView);
  if (!view) throw new Error('A layer must be inside a Board.');
  return view;
}
