import type { HitSummary, Plan } from '../engine';
import { drawDiscs, mostDiscs } from './discs';
import type { Dots, Surface } from './dots';
import { Drafts, roughDraftOf } from './drafts';
import { FRAME_BUDGET, cancel, hurry, schedule, takeSteps, type Steps } from './frame-budget';
import { PageCounting } from './page-counting';
import { pixelRangesOf, type CountBuffers, type PictureSpec } from './pixel-counts';
import { drawEnlarged, drawPixels } from './pixels';
import { Previews } from './previews';
import { rgbColorsOf } from './rgb-colors';

export type StartCounting = (
  dots: Dots,
  spec: PictureSpec,
  used: CountBuffers | undefined,
  onAnswer: () => void,
) => PageCounting;

async function loadWorkers(plan: Plan, spec: PictureSpec): Promise<StartCounting> {
  const { prepareWorkers } = await import('./long-runs');
  return prepareWorkers(plan, spec);
}

export interface Progress {
  readonly drawn: number;
  readonly isBusy: boolean;
  /** None while dots are drawn one by one. */
  readonly summary: HitSummary | undefined;
}

interface Scratch {
  buffers?: CountBuffers;
  image?: ImageData;
}

/** Keeps one canvas showing the dots last asked for, a few milliseconds of work at a time. */
export class Painter {
  private readonly context: CanvasRenderingContext2D;
  private request: { readonly dots: Dots; readonly spec: PictureSpec } | undefined;
  private counting: PageCounting | undefined;
  private startCounting: StartCounting = (dots, spec, used) => new PageCounting(dots, spec, used);
  private hasAskedForWorkers = false;
  /** Memory kept between pictures, so that a drag allocates nothing. */
  private spare: Record<'whole' | 'draft', Scratch> = { whole: {}, draft: {} };
  private isFirstPaint = true;
  private isStale = false;
  private isAwake = false;
  private drawn = 0;
  private summary: HitSummary | undefined;
  private readonly drafts = new Drafts();
  private hasDraft = false;
  private readonly previews = new Previews();
  private drawing: Steps | undefined;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onProgress: (progress: Progress) => void,
    private readonly workers = loadWorkers,
  ) {
    this.context = canvas.getContext('2d')!;
  }

  show(dots: Dots, surface: Surface): void {
    const spec = { surface, colors: rgbColorsOf(dots) };
    const old = this.request;
    const isSamePicture =
      old?.dots.source === dots.source && JSON.stringify(old.spec) === JSON.stringify(spec);
    if (isSamePicture && dots.count === old.dots.count) return;
    if (!isSamePicture || !this.counting?.canReach(dots.count)) this.stopCounting();
    if (!isSamePicture) this.drafts.noteNewPicture();
    if (dots.plan && !this.hasAskedForWorkers) this.askForWorkers(dots.plan, spec);
    this.hasDraft = false;
    this.request = { dots, spec };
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
    this.stopCounting();
    this.spare = { whole: {}, draft: {} };
  }

  /** Until their code has come, or if it never does, the page counts. */
  private askForWorkers(plan: Plan, spec: PictureSpec): void {
    this.hasAskedForWorkers = true;
    this.workers(plan, spec).then(
      (startCounting) => {
        this.startCounting = startCounting;
        this.stopCounting();
      },
      () => undefined,
    );
  }

  private stopCounting(): void {
    this.counting?.cancel?.();
    this.counting = this.drawing = undefined;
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
    const { dots, spec } = this.request!;
    if (dots.count === 0 && this.isFirstPaint) {
      // A canvas costs the most when it is first touched. An empty one need not hold up this frame.
      hurry();
    } else if (dots.count <= mostDiscs(spec.surface)) {
      this.paintDiscs(dots, spec);
    } else if (this.counting) {
      this.paintPixels(this.counting, dots.count, deadline);
    } else if (this.drafts.isDragging) {
      if (!this.hasDraft)
        this.drafts.make(spec, dots, (...draft) => this.paintDraft(dots, ...draft));
    } else {
      this.begin(dots, spec, deadline);
    }
    this.isFirstPaint = false;
    this.report();
    return !this.isStale || (!this.drawing && this.counting?.isWaiting?.() === true);
  };

  private readonly goOn = (): void => {
    if (this.isAwake) hurry(this.paint);
  };

  /** This frame goes to answering the click. The first pixels cost the most, and come after it. */
  private begin(dots: Dots, spec: PictureSpec, deadline: number): void {
    const counting = (this.counting = this.startCounting(
      dots,
      spec,
      this.spare.whole.buffers,
      this.goOn,
    ));
    this.spare.whole.buffers = counting.counts.buffers;
    if (counting.usesWorkers?.(dots.count)) {
      counting.advance(dots.count, deadline);
      if (!this.hasDraft)
        drawEnlarged(this.context, spec.surface, (small) =>
          this.paintDraft(dots, ...roughDraftOf(spec), small),
        );
    }
    this.previews.noteNewPicture();
    hurry();
  }

  private paintPixels(counting: PageCounting, count: number, deadline: number): void {
    if (!this.drawing) {
      const hasChanged = counting.advance(count, deadline);
      const isPreviewDue = hasChanged && this.previews.isDue(counting.usesWorkers?.(count));
      if (isPreviewDue || counting.counted === count)
        this.drawing = this.previews.timed(this.drawCounts(counting, this.spare.whole));
    }
    if (!this.drawing || !takeSteps(this.drawing, deadline)) return;
    this.drawing = undefined;
    this.isStale = this.drawn !== count;
    if (this.isStale) hurry();
  }

  private paintDiscs(dots: Dots, spec: PictureSpec): void {
    this.stopCounting();
    drawDiscs(this.context, dots, spec);
    this.drawn = dots.count;
    this.summary = undefined;
    this.isStale = false;
  }

  private paintDraft(
    dots: Dots,
    spec: PictureSpec,
    mostDots: number,
    context = this.context,
  ): void {
    const draft = new PageCounting(dots, spec, this.spare.draft.buffers);
    this.spare.draft.buffers = draft.counts.buffers;
    this.hasDraft = true;
    // Each of these dots is a whole game, so the clock must decide how many there is time for.
    const deadline =
      dots.plan?.kind === 'short-games' ? performance.now() + FRAME_BUDGET : Infinity;
    draft.advance(Math.min(dots.count, mostDots), deadline);
    takeSteps(this.drawCounts(draft, this.spare.draft, context));
  }

  private *drawCounts(
    { counts, counted }: PageCounting,
    scratch: Scratch,
    context = this.context,
  ): Steps {
    const { width, height } = counts.spec.surface;
    let summary = counts.grid.summarize(0, 0);
    for (const pixels of pixelRangesOf(counts.buffers)) {
      summary = counts.grid.summarize(...pixels, summary);
      yield;
    }
    if (scratch.image?.width !== width || scratch.image.height !== height)
      scratch.image = new ImageData(width, height);
    yield;
    yield* drawPixels(context, counts, summary, scratch.image);
    this.summary = summary;
    this.drawn = counted;
  }
}
