import type { Steps } from './frame-budget';

/** Milliseconds that two frames take when nothing holds them up. */
const TWO_FRAMES = 34;

/** Milliseconds. A picture that seems to have cost more was drawn just as its tab was hidden. */
const MOST_COST = 500;

/** Between previews, counting goes on this many times as long as one takes to draw and show. */
const REST_PER_COST = 10;

/** Milliseconds between previews of a long run. Each takes time from the workers. */
const LEAST_REST_FOR_WORKERS = 400;

/** When an unfinished picture is worth showing: seldom, where a canvas is slow to reach the screen. */
export class Previews {
  /** Milliseconds that the last picture took to draw and show. */
  private cost = 0;
  private restingSince = 0;
  private isFirst = true;
  /** Pictures that are drawn, and have yet to reach the screen. */
  private unshown = 0;

  isDue(hasWorkers = false): boolean {
    const forCost = this.isFirst ? this.cost : REST_PER_COST * this.cost;
    const rest = Math.max(forCost, hasWorkers ? LEAST_REST_FOR_WORKERS : 0);
    return this.unshown === 0 && performance.now() > this.restingSince + rest;
  }

  noteNewPicture(): void {
    this.restingSince = performance.now();
    this.isFirst = true;
  }

  /** The same steps, with their cost noted. */
  *timed(drawing: Steps): Steps {
    const startedAt = performance.now();
    yield* drawing;
    const drawnAt = (this.restingSince = performance.now());
    this.isFirst = false;
    this.unshown++;
    // The frame that shows a canvas is over when the one after it begins.
    requestAnimationFrame(() =>
      requestAnimationFrame(() => {
        const shownAt = Math.max(drawnAt, performance.now() - TWO_FRAMES);
        this.cost = Math.min(MOST_COST, shownAt - startedAt);
        this.unshown--;
      }),
    );
  }
}
