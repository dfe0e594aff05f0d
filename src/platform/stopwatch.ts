import { signal, type ReadonlySignal } from '@preact/signals';
import { isPrinting } from './printing';

/** Times one animation. Starting it again abandons the old one, so animations never queue. */
export interface Stopwatch {
  /** Milliseconds since the start; Infinity at rest. */
  readonly elapsed: ReadonlySignal<number>;
  readonly start: (duration: number) => void;
  readonly finish: () => void;
}

export function isMotionReduced(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

export function createStopwatch(): Stopwatch {
  const elapsed = signal(Infinity);
  let frame: number | undefined;

  const finish = (): void => {
    if (frame !== undefined) cancelAnimationFrame(frame);
    frame = undefined;
    elapsed.value = Infinity;
  };

  const start = (duration: number): void => {
    finish();
    if (import.meta.env.SSR || isPrinting.peek() || isMotionReduced()) return;
    const startedAt = performance.now();
    const tick = (): void => {
      elapsed.value = performance.now() - startedAt;
      if (elapsed.value < duration) frame = requestAnimationFrame(tick);
      else finish();
    };
    elapsed.value = 0;
    // The next frame answers the click, and need not draw twice.
    frame = requestAnimationFrame(() => (frame = requestAnimationFrame(tick)));
  };

  return { elapsed, start, finish };
}

/** From 0 to 1 while `elapsed` crosses the stretch that begins at `start`. */
export function progressOf(elapsed: number, start: number, duration: number): number {
  return elapsed >= start + duration ? 1 : Math.max(0, (elapsed - start) / duration);
}

export function easeInOut(progress: number): number {
  return progress * progress * (3 - 2 * progress);
}
