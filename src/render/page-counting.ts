import type { DotReader } from '../engine';
import type { Dots } from './dots';
import { PixelCounts, type CountBuffers, type PictureSpec } from './pixel-counts';
import type { DotRange } from './worker-messages';

/** Dots added between looks at the clock. */
const DOTS_PER_SLICE = 4096;

/** The work of counting a source's dots into pixels. Nothing is done except in `advance`. */
export class PageCounting {
  readonly counts: PixelCounts;
  /** How many dots are in `counts`. */
  counted = 0;
  /** Every dot before this index has been taken to be counted. */
  protected nextDot = 0;
  private reader: { readonly read: DotReader; index: number } | undefined;

  constructor(
    protected readonly dots: Pick<Dots, 'source' | 'plan'>,
    spec: PictureSpec,
    used?: CountBuffers,
  ) {
    this.counts = new PixelCounts(spec, used);
  }

  /** Whether workers have been, or would be, given this count to reach. */
  usesWorkers?(count: number): boolean;

  /** Whether there is nothing to do until a worker answers. */
  isWaiting?(): boolean;

  /** Drops the work that is being done elsewhere. */
  cancel?(): void;

  /** Whether `advance` can get to this count, which it can backward only by a little. */
  canReach(count: number): boolean {
    return (
      count >= this.nextDot ||
      (this.counted === this.nextDot && this.counted - count <= DOTS_PER_SLICE)
    );
  }

  /** Works toward `count` dots until `deadline` (ms). True if `counts` has changed and is fit to draw. */
  advance(count: number, deadline: number): boolean {
    const before = this.counted;
    if (count < this.nextDot) {
      this.counts.add(this.dots.source(count), count, this.nextDot, -1);
      this.counted = this.nextDot = count;
    }
    do {
      const { first, end } = this.take(count, () => DOTS_PER_SLICE);
      if (first === end) break;
      if (this.reader?.index !== first)
        this.reader = { read: this.dots.source(first), index: first };
      this.counts.add(this.reader.read, first, end);
      this.reader.index = end;
      this.counted += end - first;
    } while (performance.now() < deadline);
    return this.counted !== before;
  }

  /** The next dots that nobody is working on; an empty range if there are none. */
  protected take(count: number, sizeAt: (first: number) => number): DotRange {
    const first = this.nextDot;
    this.nextDot = Math.min(count, first + sizeAt(first));
    return { first, end: this.nextDot };
  }
}
