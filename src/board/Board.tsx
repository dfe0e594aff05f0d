import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Bounds, Point } from '../engine';
import type { Dots } from '../render/dots';
import { DotCanvas } from './DotCanvas';
import { useSize } from './use-size';
import { CurrentView, fitView, isNarrow, pointAt, type Size, type View } from './view';

/** Pixels: room for a vertex's chip. Narrow boards have smaller chips. */
const marginFor = (size: Size): number => (isNarrow(size) ? 34 : 42);

/** Pixels between the edge of the board and the farthest that a click can put a handle. */
export const EDGE = 16;

export interface BoardProps {
  /** The part of the plane that must show. */
  readonly bounds: Bounds;
  readonly dots?: Dots | undefined;
  /** Canvases, for dots that depend on what shows. */
  readonly underlay?: ComponentChildren;
  readonly title?: string | undefined;
  /** Pixels. */
  readonly margin?: number;
  /** The share of the width to keep free on the right, for the die. */
  readonly keepClear?: number;
  /** Pixels to keep free at the top left, for buttons. */
  readonly corner?: Point;
  readonly onPick?: ((point: Point, pixelsPerUnit: number) => void) | undefined;
  readonly onHover?: (point: Point) => void;
  /** SVG layers, drawn above the dots in this order. */
  readonly children?: ComponentChildren;
  /** HTML above those: handles, the die. */
  readonly overlay?: ComponentChildren;
}

/** One canvas of dots, with optional layers above it. Every figure draws on a Board. */
export function Board(props: BoardProps): VNode {
  const {
    bounds,
    dots,
    title,
    margin,
    keepClear = 0,
    corner,
    onPick,
    onHover,
    children,
    overlay,
  } = props;
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const view = useMemo(() => {
    if (!size) return undefined;
    const fit = (pixels: number): View =>
      fitView(
        bounds,
        size,
        Math.min(pixels * size.scale, size.width / 4.5, size.height / 4.5),
        keepClear * size.width,
      );
    const usual = fit(margin ?? marginFor(size));
    const { x, y } = usual.toScreen({ x: bounds.left, y: bounds.top });
    return corner && x < corner.x * size.scale && y < corner.y * size.scale ? fit(corner.y) : usual;
  }, [bounds.left, bounds.right, bounds.bottom, bounds.top, size, margin, keepClear, corner]);
  const pointOf = (event: MouseEvent): Point =>
    pointAt(view!, pixelOf(event, element.current!), EDGE);

  return (
    <div class="board">
      {title && <p class="board-title">{title}</p>}
      <div ref={element} class="board-area">
        {view && (
          <CurrentView.Provider value={view}>
            {props.underlay}
            {dots && <DotCanvas dots={dots} />}
            <svg
              class="layers"
              viewBox={`0 0 ${view.width} ${view.height}`}
              aria-hidden="true"
              data-pickable={onPick && true}
              onClick={onPick && ((event) => onPick(pointOf(event), view.pixelsPerUnit))}
              onPointerMove={onHover && ((event) => onHover(pointOf(event)))}
            >
              {children}
            </svg>
            {overlay}
          </CurrentView.Provider>
        )}
      </div>
    </div>
  );
}

/** Where a pointer is, in CSS pixels from an element's top left. */
export function pixelOf({ clientX, clientY }: MouseEvent, element: Element): Point {
  const { left, top } = element.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}
