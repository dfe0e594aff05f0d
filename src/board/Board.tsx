import { createContext, type ComponentChildren, type ComponentType, type VNode } from 'preact';
import { useContext, useMemo, useRef } from 'preact/hooks';
import type { Bounds, Point } from '../engine';
import type { Dots } from '../render/dots';
import { BoardAhead } from './BoardAhead';
import { DotCanvas } from './DotCanvas';
import { useSize } from './use-size';
import { CurrentView, fitView, isNarrow, pointAt, UNTRANSLATED_SVG, type Size } from './view';
import './Board.css';

/** Pixels: room for a vertex's chip. Narrow boards have smaller chips. */
export const roomForChips = (size: Size): number => (isNarrow(size) ? 34 : 42);

/** Pixels, besides the margin. The die shrinks with its figure, but only so far. */
const roomForDie = ({ width }: Size): number => Math.max(48, 0.13 * width);

/** Pixels between the edge of the board and the farthest that a click can put a handle. */
export const EDGE = 16;

export interface BoardProps {
  /** The part of the plane that must show. */
  readonly bounds: Bounds;
  readonly dots?: Dots | undefined;
  /** Canvases, for dots that depend on what shows. */
  readonly underlay?: ComponentChildren;
  readonly title?: string | undefined;
  /** For a picture that needs the stage's whole height. */
  readonly shape?: 'tall';
  /** Pixels. */
  readonly margin?: number | ((size: Size) => number);
  /** Keeps the right side free, for a die that would otherwise cover the picture. */
  readonly leavesRoomForDie?: boolean;

  readonly onPick?: ((point: Point, pixelsPerUnit: number) => void) | undefined;
  readonly onHover?: (point: Point) => void;
  /** SVG layers, drawn above the dots in this order. */
  readonly children?: ComponentChildren;
  /** HTML above those: handles, the die. */
  readonly overlay?: ComponentChildren;
}

/** Paper, which has no canvas, puts a board of its own here. */
export const BoardInUse = createContext<ComponentType<BoardProps>>(ScreenBoard);

/** One canvas of dots, with optional layers above it. Every figure draws on a Board. */
export function Board(props: BoardProps): VNode {
  const InUse = useContext(BoardInUse);
  return <InUse {...props} />;
}

function ScreenBoard(props: BoardProps): VNode {
  const {
    bounds,
    dots,
    title,
    margin = roomForChips,
    leavesRoomForDie,
    onPick,
    onHover,
    children,
    overlay,
  } = props;
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const marginAt = (size: Size): number => (typeof margin === 'number' ? margin : margin(size));
  const view = useMemo(() => {
    if (!size) return undefined;
    const wanted = size.scale * marginAt(size);
    const affordable = Math.min(wanted, size.width / 4.5, size.height / 4.5);
    return fitView(bounds, size, affordable, leavesRoomForDie ? roomForDie(size) : 0);
  }, [bounds.left, bounds.right, bounds.bottom, bounds.top, size, margin, leavesRoomForDie]);
  const pointOf = (event: MouseEvent): Point =>
    pointAt(view!, pixelOf(event, element.current!), EDGE);

  return (
    <div class="board" data-shape={props.shape} data-titled={title && true}>
      {title && <p class="board-title">{title}</p>}
      <div ref={element} class="board-area">
        {import.meta.env.SSR && (
          <BoardAhead {...{ bounds, marginAt, leavesRoomForDie, overlay }}>{children}</BoardAhead>
        )}
        {view && (
          <CurrentView.Provider value={view}>
            {props.underlay}
            {dots && <DotCanvas dots={dots} />}
            <svg
              class="layers"
              viewBox={`0 0 ${view.width} ${view.height}`}
              aria-hidden="true"
              {...UNTRANSLATED_SVG}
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
