/** Milliseconds. A longer gap between frames was a hidden tab, and is not caught up on. */
const LONGEST_FRAME = 250;

export interface Timing {
  readonly seconds: number;
  readonly loops: boolean;
  /** A film that ends as it begins goes round at one speed. Any other slows at its ends, and comes back. */
  readonly isRound: boolean;
}

/** A film's time, from 0 to 1, after so many passes. A pass runs from one end to the other. */
export function timeAfter(passes: number, isRound: boolean): number {
  return isRound ? passes % 1 : (1 - Math.cos(Math.PI * passes)) / 2;
}

/** Plays forward from a time until the returned function is called. Without a loop, it ends by reporting 1. */
export function runFilm(
  from: number,
  { seconds, loops, isRound }: Timing,
  onTime: (time: number) => void,
): () => void {
  let passes = isRound ? from : Math.acos(1 - 2 * from) / Math.PI;
  let last: number | undefined;
  const tick = (now: number): void => {
    passes += Math.min(now - (last ?? now), LONGEST_FRAME) / 1000 / seconds;
    last = now;
    const isOver = !loops && passes >= 1;
    if (!isOver) frame = requestAnimationFrame(tick);
    onTime(isOver ? 1 : timeAfter(passes, isRound));
  };
  let frame = requestAnimationFrame(tick);
  return () => cancelAnimationFrame(frame);
}
