import type { ComponentChildren, VNode } from 'preact';
import type { Bounds } from '../engine';
import { CurrentView, fitView, UNTRANSLATED_SVG, type Size } from './view';
import './BoardAhead.css';

/** Pixels: a board beside its step's text on a laptop, and one on a phone. */
const USUAL: Size = { width: 660, height: 510, scale: 1 };
const NARROW: Size = { width: 300, height: 300, scale: 1 };

interface Props {
  readonly bounds: Bounds;
  /** Pixels. */
  readonly marginAt: (size: Size) => number;
  readonly leavesRoomForDie: boolean | undefined;
  readonly children: ComponentChildren;
  readonly overlay: ComponentChildren;
}

/**
 * A board as the page's HTML holds it, without dots. Its size is unknown, so it is drawn for a usual
 * one, and the style sheet does the sums of `fitView` to put it just where its script will.
 */
export function BoardAhead(props: Props): VNode {
  const { bounds, marginAt, leavesRoomForDie, children, overlay } = props;
  const view = { ...fitView(bounds, USUAL, marginAt(USUAL)), isAhead: true as const };
  const style = {
    '--width': USUAL.width,
    '--height': USUAL.height,
    '--across': pixels(view.pixelsPerUnit * (bounds.right - bounds.left)),
    '--up': pixels(view.pixelsPerUnit * (bounds.top - bounds.bottom)),
    '--usual-margin': marginAt(USUAL),
    '--narrow-margin': marginAt(NARROW),
  };
  return (
    <CurrentView.Provider value={view}>
      <div class="board-ahead" style={style} data-room-for-die={leavesRoomForDie || undefined}>
        <svg
          viewBox={`0 0 ${USUAL.width} ${USUAL.height}`}
          class="layers"
          aria-hidden="true"
          {...UNTRANSLATED_SVG}
        >
          {children}
        </svg>
      </div>
      {overlay}
    </CurrentView.Provider>
  );
}

const pixels = (length: number): number => Math.round(100 * length) / 100;
