import type { VNode } from 'preact';
import { Zoomer } from '../../board/Zoomer';
import type { Point } from '../../engine';
import type { Zoom } from '../../model/setup';
import { worthSeeing } from '../../model/worth-seeing';
import type { Studio } from './studio';

/** Beyond this magnification, browsers lose the digits to draw lines that begin far off screen. */
export const DEEPEST_WITH_LAYERS = 2000;

interface Props {
  readonly studio: Studio;
  readonly now: Zoom;
}

/** Its + heads for the most detail in what the board shows. */
export function StudioZoomer({ studio: { zoom, shown }, now }: Props): VNode {
  const aim = (): Point | undefined => {
    if (!shown.value) return undefined;
    const { dots, surface } = shown.value;
    return worthSeeing(dots.source, dots.count, surface.bounds);
  };
  return <Zoomer zoom={zoom} shown={now} aim={aim} />;
}
