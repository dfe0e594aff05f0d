import * as say from '@words/zoom';
import { select } from 'd3-selection';
import { zoom as d3Zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { isShortcut, onArrowKeys } from '../controls/keys';
import type { Point } from '../engine';
import type { Zoom } from '../model/setup';
import { isEmbedded } from '../platform/embedded';
import { magnify } from '../model/zoom';
import { useView } from './view';
import { ZoomButtons } from './ZoomButtons';
import type { Setting } from '../state/setting';
import './Zoomer.css';

/** Pixels. */
const KEY_STEP = 60;
/** Pixels that a mouse may move while it clicks. */
const CLICK_SLIP = 4;
const ZOOM_KEYS: Record<string, number> = { '+': 2, '=': 2, '-': 0.5 };

interface Props {
  /** None while the view fits the picture. */
  readonly zoom: Setting<Zoom | undefined>;
  /** The zoom that shows now, fitted or not. */
  readonly shown: Zoom;
  /** What buttons and keys bring to the middle as they zoom in. */
  readonly aim: () => Point | undefined;
}

/** Pans and zooms its board by drag, wheel, two fingers, keys and buttons. */
export function Zoomer({ zoom, shown, aim }: Props): VNode {
  const view = useView();
  const keys = useRef<HTMLDivElement>(null);

  /** Magnifies about the board's center, then shifts the picture by some pixels. */
  const change = (factor: number, shift: Point): void => {
    const before = zoom.value ?? shown;
    const after = magnify(before, factor);
    // At a limit, a gesture that only zooms must not slide the picture instead.
    if (factor !== 1 && after.times === before.times) return;
    const pixelsPerUnit = (view.pixelsPerUnit / shown.times) * after.times;
    zoom.value = {
      ...after,
      x: after.x - shift.x / pixelsPerUnit,
      y: after.y + shift.y / pixelsPerUnit,
    };
  };
  const step = (factor: number): void => {
    const after = magnify(shown, factor);
    zoom.value = after.times > shown.times ? { ...after, ...aim() } : after;
  };
  const pan = onArrowKeys(({ x, y }) => change(1, { x: -x * KEY_STEP, y: y * KEY_STEP }));
  const onKeyDown = (event: KeyboardEvent): void => {
    const factor = ZOOM_KEYS[event.key];
    if (isShortcut(event)) return;
    if (factor) step(factor);
    else if (event.key === '0') zoom.value = undefined;
    else pan(event);
  };

  const latest = useRef({ change, view });
  latest.current = { change, view };

  useLayoutEffect(() => {
    const board = select<HTMLElement, unknown>(keys.current!.parentElement!);
    // d3 only reports gestures. The zoom itself is kept in board units, which lose no digits.
    let last = zoomIdentity;
    const gestures = d3Zoom<HTMLElement, unknown>()
      .filter(isGesture)
      .clickDistance(CLICK_SLIP)
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        const { width, height } = latest.current.view;
        const [x, y] = transform.apply(last.invert([width / 2, height / 2]));
        if (sourceEvent)
          latest.current.change(transform.k / last.k, { x: x - width / 2, y: y - height / 2 });
        last = transform;
      })
      .on('end', () => board.property('__zoom', (last = zoomIdentity)));
    board.call(gestures).on('dblclick.zoom', null);
    return () => void board.on('.zoom', null);
  }, []);

  return (
    <>
      <div
        ref={keys}
        class="zoom-keys"
        tabIndex={0}
        role="group"
        aria-label={say.view}
        onKeyDown={onKeyDown}
      />
      <ZoomButtons times={zoom.value?.times} onStep={step} onFit={() => (zoom.value = undefined)} />
    </>
  );
}

/** One finger is left to scroll the page, and grips keep their own drags. */
function isGesture(event: MouseEvent | TouchEvent): boolean {
  if (event.type === 'wheel') return event.ctrlKey || !isInLongPage();
  if ('touches' in event) return event.touches.length > 1;
  return (
    event.button === 0 && !(event.target as Element).closest('button, select, .die, .map-body')
  );
}

/** There the wheel is wanted for scrolling. With Ctrl, or as a pinch, it still zooms. */
function isInLongPage(): boolean {
  return isEmbedded() || !matchMedia('(min-width: 56rem)').matches;
}
