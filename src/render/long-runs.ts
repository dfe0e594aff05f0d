// What only a picture of very many dots needs. A painter loads it with its first plan.
import type { Plan } from '../engine';
import { Counting } from './counting';
import type { StartCounting } from './painter';
import { sharedPool, WORTH_WORKERS } from './worker-pool';

/** Milliseconds. Safari does not say when a page is idle, and by now it usually is. */
const IDLE_AFTER = 500;

/** Where the reader can ask for a long run, its workers start as soon as the page is idle. */
export function prepareWorkers({ kind }: Plan): StartCounting {
  if (kind !== 'short-games') {
    if (typeof requestIdleCallback === 'function') requestIdleCallback(sharedPool);
    else setTimeout(sharedPool, IDLE_AFTER);
  }
  return (dots, spec, ...rest) => new Counting(dots, spec, sharedPool, ...rest);
}

/** A page that opens on a long run starts its workers while it is still being laid out. */
export function expectDots(count: number): void {
  if (count >= WORTH_WORKERS) sharedPool();
}
