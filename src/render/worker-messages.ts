import type { Plan } from '../engine';
import type { CountBuffers, PictureSpec } from './pixel-counts';

/** The dots from index `first` up to `end`. */
export interface DotRange {
  readonly first: number;
  readonly end: number;
}

/** Sent to a worker: count these dots into pixels. */
export interface CountRequest extends DotRange {
  readonly id: number;
  /** The same for all requests whose counts may be added up. */
  readonly picture: number;
  readonly plan: Plan;
  readonly spec: PictureSpec;
}

/** Sent to a worker: drop the requests with these ids. */
export interface Cancellation {
  readonly cancelled: readonly number[];
}

/** Sent to a worker: the memory of one of its answers, which the page is done with. */
export interface Return {
  readonly returned: CountBuffers;
}

export type ToWorker = CountRequest | Cancellation | Return;

export interface CountAnswer {
  readonly id: number;
  /** None if the worker holds these counts, to send them within its next buffers. */
  readonly buffers?: CountBuffers;
}

/** What a message hands over, so that it is not copied. */
export function transferListOf({ hits, colorSums }: CountBuffers): ArrayBuffer[] {
  return colorSums ? [hits.buffer, colorSums.buffer] : [hits.buffer];
}
