import { computed } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { useGlide } from '../hooks/use-glide';

/** Milliseconds. */
const FALLING_TIME = 2200;

export const FALLING_DOTS = 20_000;

/** How many dots have fallen: a few that the eye can follow, and then the rest. */
export function useFallingDots(isFalling: boolean, count = FALLING_DOTS): number {
  const progress = useGlide(Number(isFalling), isFalling ? FALLING_TIME : 0);
  // Computed, so that the board is drawn again only when a dot has fallen.
  return useMemo(
    () =>
      computed(() =>
        isFalling ? Math.min(count, Math.floor(1 + count * progress.value ** 4)) : 0,
      ),
    [isFalling, count],
  ).value;
}
