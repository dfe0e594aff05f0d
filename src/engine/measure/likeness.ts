import { readDots, type DotSource } from '../play/batch';
import { HitGrid } from './hit-grid';
import type { Bounds } from '../game/point';
import { dotsOf, OPENING_ROLLS, type Run } from '../play/run';

const BOXES_ACROSS = 128;

/** Where a game's dots fall, box by box, for comparing pictures. */
export interface Silhouette {
  readonly hits: Uint32Array;
  /** The share of the dots that fell on the grid at all. */
  readonly shareInside: number;
}

export function silhouetteOf(run: Run, bounds: Bounds, dots: number): Silhouette {
  return silhouetteOfDots(dotsOf(run, OPENING_ROLLS), bounds, dots);
}

export function silhouetteOfDots(source: DotSource, bounds: Bounds, dots: number): Silhouette {
  const grid = new HitGrid(BOXES_ACROSS, BOXES_ACROSS, bounds);
  readDots(source(), dots, (batch) => grid.add(batch));
  return { hits: grid.hits, shareInside: grid.summarize().total / dots };
}

/**
 * From 0 to 1: the share of each picture's boxes that lie on or beside a box of the other,
 * whichever is less. It sees only where dots fall, not which maps put them there.
 */
export function likenessOf(a: Silhouette, b: Silhouette): number {
  return Math.min(shareCovered(a, b), shareCovered(b, a));
}

function shareCovered({ hits, shareInside }: Silhouette, cover: Silhouette): number {
  const near = [-1, 0, 1].flatMap((row) => [-1, 0, 1].map((column) => row * BOXES_ACROSS + column));
  let [boxes, covered] = [0, 0];
  for (let box = 0; box < hits.length; box++) {
    if (hits[box] === 0) continue;
    boxes++;
    if (near.some((step) => cover.hits[box + step])) covered++;
  }
  return boxes === 0 ? 0 : (shareInside * covered) / boxes;
}
