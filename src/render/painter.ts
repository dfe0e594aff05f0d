import type { HitSummary } from '../engine';
import { drawDiscs, mostDiscs } from './discs';
import type { Dots, Surface } from './dots';
import { Drafts, LEAST_DRAFT_DOTS, roughDraftOf } from './drafts';
import { bandsOf, type Film, type Shot } from './exposure';
import { BUDGET, cancel, schedule, takeSteps, type Steps } from './frame-budget';
import { Gathering } from './gathering';
import { inksFor } from './inks';
import { print } from './print';

/** Milliseconds of one frame. A small picture fits in it whole, and a large one takes a few frames. */
const PRINTING_TIME = 12;

/** Milliseconds between prints of a long run. Each takes time from the workers. */
const PRINT_INTERVAL = 400;

export interface Progress {
  readonly drawn: number;
  readonly isBusy: boolean;
  /** None while dots are drawn one by one. */
  readonly summary: HitSummary | undefined;
}

/** Keeps one canvas showing the dots last asked for, a frame's worth of work at a time. */
export class Painter {
  private readonly context: CanvasRenderingContext2D;
  private request: { readonly dots: Dots; readonly shot: Shot } | undefined;
  private gathering: Gathering | undefined;
  /** Buffers kept between pictures, so that a drag allocates nothing. */
  private spare: { film?: Film; draftFilm?: Film; image?: ImageData } = {};
  private isStale = false;
  private isAwake = false;
  private drawn = 0;
  private summary: HitSummary | undefined;
  private readonly drafts = new Drafts();
  private hasDraft = false;
  private printedAt = 0;
  private printing: Steps | undefined;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onProgress: (progress: Progress) => void,
  ) {
    this.context = canvas.getContext('2d')!;
  }

  show(dots: Dots, surface: Surface): void {
    const shot = { surface, inks: inksFor(dots) };
    const old = this.request;
    const isSamePicture =
      old?.dots.source === dots.source && JSON.stringify(old.shot) === JSON.stringify(shot);
    if (isSamePicture && dots.count === old.dots.count) return;
    if (!isSamePicture || !this.gathering?.canReach(dots.count)) this.dropGathering();
    if (!isSamePicture) this.drafts.noteNewPicture();
    this.hasDraft = false;
    this.request = { dots, shot };
    this.isStale = true;
    this.update();
  }

  /** Asleep, a painter does no work. Its canvas keeps the picture. */
  setAwake(isAwake: boolean): void {
    this.isAwake = isAwake;
    if (!isAwake && !this.isStale && !this.request?.dots.plan) this.release();
    this.update();
  }

  /** Lets go of all buffers and workers. */
  release(): void {
    this.dropGathering();
    this.spare = {};
  }

  private dropGathering(): void {
    this.gathering?.cancel();
    this.gathering = this.printing = undefined;
  }

  private update(): void {
    if (this.isStale && this.isAwake) schedule(this.paint);
    else cancel(this.paint);
    this.report();
  }

  private report(): void {
    this.onProgress({
      drawn: this.drawn,
      isBusy: this.isStale && this.isAwake,
      summary: this.summary,
    });
  }

  private readonly paint = (deadline: number): boolean => {
    const { dots, shot } = this.request!;
    if (dots.count <= mostDiscs(shot.surface)) {
      this.paintDiscs(dots, shot);
    } else if (this.gathering) {
      this.paintGathered(this.gathering, dots.count, deadline);
    } else if (this.drafts.isDragging) {
      if (!this.hasDraft)
        this.drafts.make(shot, dots.leastInDraft ?? LEAST_DRAFT_DOTS, (...draft) =>
          this.paintDraft(dots, ...draft),
        );
    } else {
      // This frame goes to answering the click. The first pixels cost the most, and come next.
      const gathering = (this.gathering = new Gathering(dots, shot, this.spare.film));
      this.spare.film = gathering.exposure.film;
      if (gathering.usesWorkers(dots.count)) {
        gathering.advance(dots.count, deadline);
        if (!this.hasDraft) this.paintDraft(dots, ...roughDraftOf(shot));
      }
    }
    this.report();
    return !this.isStale;
  };

  private paintGathered(gathering: Gathering, count: number, deadline: number): void {
    if (!this.printing && gathering.advance(count, deadline)) {
      const isDue =
        !gathering.usesWorkers(count) || performance.now() > this.printedAt + PRINT_INTERVAL;
      if (isDue) this.printing = this.print(gathering);
    }
    // Beside busy workers the page gets less of the processor, so it keeps to the frame's budget.
    const until = gathering.usesWorkers(count) ? deadline : performance.now() + PRINTING_TIME;
    if (this.printing && takeSteps(this.printing, until)) this.printing = undefined;
    this.isStale = this.printing !== undefined || gathering.drawn !== count;
  }

  private paintDiscs(dots: Dots, { surface, inks }: Shot): void {
    this.dropGathering();
    drawDiscs(this.context, dots, surface, inks);
    this.drawn = dots.count;
    this.summary = undefined;
    this.isStale = false;
  }

  private paintDraft(dots: Dots, shot: Shot, mostDots: number): void {
    const draft = new Gathering(dots, shot, this.spare.draftFilm);
    this.spare.draftFilm = draft.exposure.film;
    this.hasDraft = true;
    // Each of these dots is a whole game, so the clock must decide how many there is time for.
    const deadline = dots.plan?.kind === 'short-games' ? performance.now() + BUDGET : Infinity;
    draft.advance(Math.min(dots.count, mostDots), deadline);
    takeSteps(this.print(draft));
    this.printedAt = 0;
  }

  private *print({ exposure, drawn }: Gathering): Steps {
    const { width, height } = exposure.shot.surface;
    let summary = exposure.grid.summarize(0, 0);
    for (const band of bandsOf(exposure.film)) {
      summary = exposure.grid.summarize(...band, summary);
      yield;
    }
    if (this.spare.image?.width !== width || this.spare.image.height !== height)
      this.spare.image = new ImageData(width, height);
    yield;
    yield* print(this.context, exposure, summary, this.spare.image);
    this.summary = summary;
    this.printedAt = performance.now();
    this.drawn = drawn;
  }
}
