import { behaviorOf, OPENING_ROLLS, type Bounds, type Run } from '../../engine';
import { hasPicture, planOf } from '../../model/picture';
import type { Setup } from '../../model/setup';
import { colorsOf, type Dots } from '../../render/dots';
import { plannedDots } from '../../render/planned-dots';

/** Below this magnification, or this many dots, the view shows the run's own dots. */
const FOCUS_FROM = { times: 1.5, dots: 3000 };

export function isFocused({ zoom, dots }: Pick<Setup, 'zoom' | 'dots'>): boolean {
  return (zoom?.times ?? 1) >= FOCUS_FROM.times && dots >= FOCUS_FROM.dots;
}

/** The dots of one frame of a film. With `view`, they are drawn only there. */
export function dotsOfFrame(
  frame: Pick<Setup, 'design' | 'look' | 'dots'>,
  run: Run,
  view?: Bounds,
): Dots {
  const isPictured = hasPicture(behaviorOf(run));
  const warmUp = frame.look.showsWarmUp ? 0 : OPENING_ROLLS;
  const plan = planOf(frame, run, warmUp, isPictured ? view : undefined);
  return {
    ...plannedDots(plan),
    isFilm: true,
    count: isPictured ? frame.dots : 0,
    ...colorsOf(frame.look, plan),
  };
}
