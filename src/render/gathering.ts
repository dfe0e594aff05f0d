import { BLOCK_SIZE, type DotReader } from '../engine';
import { crew } from './crew';
import type { Dots } from './dots';
import { bandsOf, Exposure, tintedDotsOf, type Film, type Shot } from './exposure';
import { takeSteps, type Steps } from './frame-budget';

/** Dots added between looks at the clock. */
const DOTS_PER_SLICE = 4096;

/** With fewer dots than this to go, workers would take longer to start than to help. */
const WORTH_WORKERS = 3 * BLOCK_SIZE;

/** Each task's film costs the page some milliseconds to merge, so tasks are large. */
const MOST_BLOCKS = 64;
const FEWEST_BLOCKS = 6;

/** The dots from index `first` up to `end`. */
interface Stretch {
  readonly first: number;
  readonly end: number;
}

interface Finished extends Stretch {
  readonly film: Film;
}

/**
 * Gathers a source's dots on one exposure, in the page or by workers. Nothing is merged or
 * handed out except in `advance`, so the work stops when the frames do.
 */
export class Gathering {
  readonly exposure: Exposure;
  /** How many dots are on the film. */
  drawn = 0;
  /** Every dot before this index is on the film, with a worker, or in `returned`. */
  private reached = 0;
  private reader: { readonly read: DotReader; index: number } | undefined;
  private readonly cancellers = new Set<() => void>();
  /** Back from a worker: with its film, or to be done again. */
  private readonly finished: Finished[] = [];
  private readonly returned: Stretch[] = [];
  private merging: Steps | undefined;
  private readonly spareFilm: Film[] = [];

  constructor(
    private readonly dots: Pick<Dots, 'source' | 'plan'>,
    shot: Shot,
    used?: Film,
  ) {
    this.exposure = new Exposure(shot, used);
  }

  /** Whether `advance` can get to this count, which it can backward only by a little. */
  canReach(count: number): boolean {
    return (
      count >= this.reached || (this.drawn === this.reached && this.drawn - count <= DOTS_PER_SLICE)
    );
  }

  /** Whether workers have been, or would be, given this count to reach. */
  usesWorkers(count: number): boolean {
    const isLong = this.drawn < this.reached || count - this.reached >= WORTH_WORKERS;
    return this.dots.plan !== undefined && isLong && crew().size > 0;
  }

  /** Works toward `count` dots until `deadline` (ms). Returns whether the film has new dots, all whole. */
  advance(count: number, deadline: number): boolean {
    const before = this.drawn;
    if (count < this.reached) {
      this.exposure.add(this.dots.source(count), count, this.reached, -1);
      this.drawn = this.reached = count;
    }
    if (this.usesWorkers(count)) this.handOut(count);
    else if (!this.merging) this.gatherHere(count, deadline);
    if (this.finished.length > 0) this.merging ??= this.merge(this.finished.splice(0));
    if (this.merging && takeSteps(this.merging, deadline)) this.merging = undefined;
    if (this.drawn === count) this.spareFilm.length = 0;
    return this.drawn !== before && !this.merging;
  }

  cancel(): void {
    for (const cancel of this.cancellers) cancel();
  }

  private *merge(results: readonly Finished[]): Steps {
    for (const { first, end, film } of results) {
      for (const band of bandsOf(film)) {
        this.exposure.merge(film, ...band);
        yield;
      }
      this.drawn += end - first;
      this.spareFilm.push(film);
    }
  }

  private gatherHere(count: number, deadline: number): void {
    do {
      const { first, end } = this.take(count, () => DOTS_PER_SLICE);
      if (first === end) return;
      if (this.reader?.index !== first)
        this.reader = { read: this.dots.source(first), index: first };
      this.exposure.add(this.reader.read, first, end);
      this.reader.index = end;
      this.drawn += end - first;
    } while (performance.now() < deadline);
  }

  private handOut(count: number): void {
    const { shot } = this.exposure;
    while (crew().hasRoom) {
      const stretch = this.take(count, (first) =>
        taskSize(first, count, this.dots.plan!.kind === 'short-games'),
      );
      if (stretch.first === stretch.end) return;
      const used = this.spareFilm.pop();
      if (used && stretch.first >= tintedDotsOf(shot)) used.tints = undefined;
      const cancel = crew().assign({ ...stretch, plan: this.dots.plan!, shot, used }, (film) => {
        this.cancellers.delete(cancel);
        if (film) this.finished.push({ ...stretch, film });
        else this.returned.push(stretch);
      });
      this.cancellers.add(cancel);
    }
  }

  /** The next dots that nobody is working on; an empty stretch if there are none. */
  private take(count: number, sizeAt: (first: number) => number): Stretch {
    const again = this.returned.pop();
    const { first, end: limit } = again ?? { first: this.reached, end: count };
    const end = Math.min(limit, first + sizeAt(first));
    if (!again) this.reached = end;
    else if (end < limit) this.returned.push({ first: end, end: limit });
    return { first, end };
  }
}

/** Small at first, so that the picture soon improves, and last, so that workers end together. */
function taskSize(first: number, count: number, areDotsSlow: boolean): number {
  const wanted = Math.min(4 + first / BLOCK_SIZE, (count - first) / BLOCK_SIZE / 4);
  const blocks = areDotsSlow
    ? 1
    : Math.max(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, Math.floor(wanted)));
  return blocks * BLOCK_SIZE - (first % BLOCK_SIZE);
}
