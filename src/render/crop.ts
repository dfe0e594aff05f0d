import { readDots, type Bounds } from '../engine';
import type { Dots, Surface } from './dots';

const SAMPLED_DOTS = 100_000;

/** A share of the picture's longer side. It also holds the rare dots that the sample missed. */
const BORDER = 0.03;

/** A share of the board's shorter side, so that a point or a line still gets an image. */
const LEAST_SIDE = 0.1;

/** The part of a surface that its dots reach, with a thin border. Pixels keep their size. */
export function cropToDots(surface: Surface, dots: Dots): Surface {
  // A magnified view is one that the reader has framed.
  const reach = dots.plan?.kind === 'focus' ? undefined : reachWithin(surface.bounds, dots);
  if (!reach) return surface;
  const { width, height, bounds } = surface;
  const pixel = (bounds.right - bounds.left) / width;
  const border = BORDER * Math.max(reach.right - reach.left, reach.top - reach.bottom);
  const least = LEAST_SIDE * Math.min(width, height) * pixel;
  const around = (low: number, high: number, from: number, to: number): [number, number] => {
    const padding = Math.max(border, (least - (high - low)) / 2);
    return [Math.max(from, low - padding), Math.min(to, high + padding)];
  };
  const [left, right] = around(reach.left, reach.right, bounds.left, bounds.right);
  const [bottom, top] = around(reach.bottom, reach.top, bounds.bottom, bounds.top);
  return {
    ...surface,
    width: Math.round((right - left) / pixel),
    height: Math.round((top - bottom) / pixel),
    bounds: { left, right, bottom, top },
  };
}

function reachWithin(view: Bounds, { source, count }: Dots): Bounds | undefined {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  // A game that cannot be played has no dots, and must not be started.
  if (count === 0) return undefined;
  readDots(source(), SAMPLED_DOTS, ({ xs, ys, length }) => {
    for (let i = 0; i < length; i++) {
      const [x, y] = [xs[i]!, ys[i]!];
      if (!(x >= view.left && x <= view.right && y >= view.bottom && y <= view.top)) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
  });
  return left <= right ? { left, right, bottom, top } : undefined;
}
