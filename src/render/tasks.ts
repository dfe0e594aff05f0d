import type { Plan } from '../engine';
import type { Film, Shot } from './exposure';

/** Sent to a worker: gather the dots from index `first` up to `end` on film. */
export interface Task {
  readonly id: number;
  readonly plan: Plan;
  readonly shot: Shot;
  readonly first: number;
  readonly end: number;
  /** Film that came back earlier, so that a long run allocates nothing. */
  readonly used: Film | undefined;
}

/** Sent to a worker: drop these tasks. */
export interface Cancellation {
  readonly cancelled: readonly number[];
}

export interface Result {
  readonly id: number;
  readonly film: Film;
}

export function buffersOf(film: Film | undefined): ArrayBuffer[] {
  return [film?.hits.buffer, film?.tints?.buffer].filter((buffer) => buffer !== undefined);
}
