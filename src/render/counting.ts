import { BLOCK_SIZE } from '../engine';
import type { Dots } from './dots';
import { hurry, takeSteps, type Steps } from './frame-budget';
import { PageCounting } from './page-counting';
import { pixelRangesOf, type CountBuffers, type PictureSpec } from './pixel-counts';
import type { DotRange } from './worker-messages';
import { WORTH_WORKERS, type Answer, type WorkerPool } from './worker-pool';

/** A request must outlast a slow frame, in which the page can send no other. */
const MOST_BLOCKS = 64;
const FEWEST_BLOCKS = 6;

type CountedRange = DotRange & Answer;

let pictureCount = 0;

/**
 * Counting that gives a long run to workers. Nothing is merged or handed out except in `advance`,
 * so the work stops when its job does. `onAnswer` tells that job to go on.
 */
export class Counting extends PageCounting {
  private readonly picture = ++pictureCount;
  private readonly cancellers = new Set<() => void>();
  private readonly toMerge: CountedRange[] = [];
  /** Left undone by workers that died. */
  private readonly toRedo: DotRange[] = [];
  private merging: Steps | undefined;

  /** `pool` is called only for a long run. */
  constructor(
    dots: Pick<Dots, 'source' | 'plan'>,
    spec: PictureSpec,
    private readonly pool: () => WorkerPool,
    used?: CountBuffers,
    private readonly onAnswer = hurry,
  ) {
    super(dots, spec, used);
  }

  override usesWorkers(count: number): boolean {
    const isLong = this.counted < this.nextDot || count - this.nextDot >= WORTH_WORKERS;
    return this.dots.plan !== undefined && isLong && this.pool().size > 0;
  }

  override isWaiting(): boolean {
    const hasWork = this.merging !== undefined || this.toMerge.length + this.toRedo.length > 0;
    return this.cancellers.size > 0 && !hasWork;
  }

  override advance(count: number, deadline: number): boolean {
    const before = this.counted;
    const usesWorkers = this.usesWorkers(count);
    if (this.toMerge.length > 0) this.merging ??= this.merge(this.toMerge.splice(0));
    if (this.merging && takeSteps(this.merging, deadline)) this.merging = undefined;
    if (usesWorkers) this.sendToWorkers(count);
    else if (!this.merging) super.advance(count, deadline);
    if (this.toMerge.length > 0) hurry();
    return this.counted !== before && !this.merging;
  }

  override cancel(): void {
    for (const cancel of this.cancellers) cancel();
  }

  protected override take(count: number, sizeAt: (first: number) => number): DotRange {
    const again = this.toRedo.pop();
    if (!again) return super.take(count, sizeAt);
    const end = Math.min(again.end, again.first + sizeAt(again.first));
    if (end < again.end) this.toRedo.push({ first: end, end: again.end });
    return { first: again.first, end };
  }

  private *merge(results: readonly CountedRange[]): Steps {
    for (const { buffers, giveBack } of results) {
      if (buffers) yield* this.mergeBuffers(buffers);
      giveBack();
    }
    for (const { first, end } of results) this.counted += end - first;
  }

  private *mergeBuffers(buffers: CountBuffers): Steps {
    const { grid, buffers: own } = this.counts;
    // The first sums are taken as they are, which spares the page from writing as much again.
    const hasMoreColors = own.colorSums && buffers.colorSums;
    if (!hasMoreColors && buffers.colorSums) this.counts.swapColorSums(buffers);
    for (const [from, to] of pixelRangesOf(buffers)) {
      grid.merge(buffers.hits, from, to);
      if (hasMoreColors) mergeColors(own.colorSums!, buffers, from, to);
      yield;
    }
  }

  private sendToWorkers(count: number): void {
    const { spec } = this.counts;
    const plan = this.dots.plan!;
    const pool = this.pool();
    // Answers must not pile up on a page that merges more slowly than many workers count.
    while (pool.hasRoom && this.toMerge.length < pool.size) {
      const range = this.take(count, (first) => {
        const blocks = plan.kind === 'short-games' ? 1 : blocksToRequest(first, count, pool.size);
        return blocks * BLOCK_SIZE - (first % BLOCK_SIZE);
      });
      if (range.first === range.end) return;
      const onAnswer = (answer: Answer | undefined): void => {
        this.cancellers.delete(cancel);
        if (answer) this.toMerge.push({ ...range, ...answer });
        else this.toRedo.push(range);
        this.onAnswer();
      };
      const request = { ...range, picture: this.picture, plan, spec };
      const cancel = pool.request(request, { onAnswer, onHold: this.onAnswer });
      this.cancellers.add(cancel);
    }
  }
}

/** Few at first, so that the picture soon improves, and last, so that workers end together. */
function blocksToRequest(first: number, count: number, workers: number): number {
  const wanted = Math.min(4 + first / BLOCK_SIZE, (count - first) / BLOCK_SIZE / (2 * workers));
  return Math.max(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, Math.floor(wanted)));
}

function mergeColors(sums: Uint32Array, more: CountBuffers, first: number, end: number): void {
  const { hits, colorSums } = more;
  // Empty pixels are skipped, so that memory under them is never touched.
  for (let pixel = first; pixel < end; pixel++) {
    if (hits[pixel] === 0) continue;
    for (let i = 4 * pixel; i < 4 * pixel + 4; i++) sums[i]! += colorSums![i]!;
  }
}
