import type { Bounds, DotSource, Plan } from '../engine';
import type { Look, ToneCurve } from '../model/setup';
import { dotColor } from './palette';

/** What a canvas is asked to show: the first `count` dots of a source. */
export interface Dots {
  readonly source: DotSource;
  readonly count: number;
  /** Without one, dots have the color of the text. */
  readonly coloring?: Coloring | undefined;
  /** Colors pixels by their number of hits instead, once there are many dots. */
  readonly density?: ToneCurve | undefined;
  /** The fewest dots that a slow machine may show of it during a drag. */
  readonly leastInDraft?: number;
  /** It is watched and not steered, so a sharp draft matters more than a quick one. */
  readonly isFilm?: boolean;
  /** The same source as data. With it, long runs go to workers. */
  readonly plan?: Plan | undefined;
}

export interface Coloring {
  /** A CSS color for each move. */
  readonly colors: readonly string[];
  /** Which roll decides a dot's color: 1 is its last. */
  readonly rollsBack: number;
}

/** A canvas in device pixels, and the part of the board that it covers. */
export interface Surface {
  readonly width: number;
  readonly height: number;
  /** Its pixels for each CSS pixel, on a page whose text has the usual size. */
  readonly pixelRatio: number;
  readonly bounds: Bounds;
}

export function byVertex(vertexCount: number, rollsBack = 1): Coloring {
  return {
    colors: Array.from({ length: vertexCount }, (_, v) => dotColor(v, vertexCount)),
    rollsBack,
  };
}

/** Setting a canvas's size wipes it, so that waits until there is something to draw. */
export function fitCanvas({ canvas }: CanvasRenderingContext2D, { width, height }: Surface): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

export function colorsOf(
  { color, rollsBack, tone }: Look,
  plan: Plan,
): Pick<Dots, 'coloring' | 'density'> {
  if (color === 'vertex')
    return { coloring: byVertex(plan.run.game.moves.length, plan.kind === 'run' ? rollsBack : 1) };
  return { density: color === 'density' ? tone : undefined };
}
