// What only a picture of very many dots needs. A painter loads it with its first plan.
import { BLOCK_SIZE, hasEndlessGame, type Plan } from '../engine';
import { Counting } from './counting';
import type { StartCounting } from './painter';
import type { PictureSpec } from './pixel-counts';
import { sharedPool, WORTH_WORKERS, type WorkerPool } from './worker-pool';

/** Milliseconds. Safari does not say when a page is idle, and by now it usually is. */
const IDLE_AFTER = 500;

/** Far enough into a run that its dots are only counted. */
const UNCOLORED_BLOCK = 64;

/** Where the reader can ask for a long run, its workers start as soon as the page is idle. */
export function prepareWorkers(plan: Plan, spec: PictureSpec): StartCounting {
  if (plan.kind !== 'short-games') {
    const start = (): void => rehearse(sharedPool(), plan, spec);
    if (typeof requestIdleCallback === 'function') requestIdleCallback(start);
    else setTimeout(start, IDLE_AFTER);
  }
  return (dots, spec, ...rest) => new Counting(dots, spec, sharedPool, ...rest);
}

/**
 * Each new worker counts a block that nobody needs, so that its code is compiled and its memory
 * is in place before the reader asks. As in a real run, the first worker gets the colored dots.
 */
export function rehearse(pool: WorkerPool, plan: Plan, spec: PictureSpec): void {
  // A game that gets stuck would end its worker.
  if (pool.hasWorked || !hasEndlessGame(plan.run.game)) return;
  for (let worker = 0; worker < pool.size; worker++) {
    const first = worker * UNCOLORED_BLOCK * BLOCK_SIZE;
    pool.request(
      { picture: 0, plan, spec, first, end: first + BLOCK_SIZE },
      { onAnswer: (answer) => answer?.giveBack() },
    );
  }
}

/** A page that opens on a long run starts its workers while it is still being laid out. */
export function expectDots(count: number): void {
  if (count >= WORTH_WORKERS) sharedPool();
  handOverNothing();
}

/** At a page's first transfer of a buffer, Chromium drops every loop that it has compiled. So that comes before any. */
function handOverNothing(): void {
  const buffer = new ArrayBuffer(0);
  structuredClone(buffer, { transfer: [buffer] });
}
