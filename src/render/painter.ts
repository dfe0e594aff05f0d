import { BLOCK_SIZE, type HitSummary } from '../engine';
import { drawDiscs, mostDiscs } from './discs';
import type { Dots, Surface } from './dots';
import { Drafts } from './drafts';
import type { Film, Shot } from './exposure';
import { BUDGET, cancel, schedule } from './frame-budget';
import { Gathering } from './gathering';
import { inksFor } from './inks';
import { print } from './print';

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
  private spare: { film?: Film; image?: ImageData } = {};
  private isStale = false;
  private isAwake = false;
  private drawn = 0;
  private summary: HitSummary | undefined;
  private readonly drafts = new Drafts();
  private hasDraft = false;
  private hasWaited = false;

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
    if (this.gathering) this.hasWaited = false;
    this.gathering = undefined;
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
    } else if (this.drafts.isDragging && !this.gathering) {
      if (!this.hasDraft) this.paintDraft(dots, shot);
    } else if (!this.gathering && !this.hasWaited) {
      // The first pixels cost the most, so the page gets one frame to answer the click.
      this.hasWaited = true;
    } else {
      const isFirstFrame = !this.gathering;
      const gathering = (this.gathering ??= this.gather(dots, shot));
      // The first frame is the page's own work, so that it never waits for a worker.
      const count = isFirstFrame ? Math.min(dots.count, BLOCK_SIZE) : dots.count;
      if (gathering.advance(count, deadline)) this.print(gathering);
      this.isStale = gathering.drawn !== dots.count;
    }
    this.report();
    return !this.isStale;
  };

  private paintDiscs(dots: Dots, { surface, inks }: Shot): void {
    this.dropGathering();
    this.fitCanvas(surface);
    drawDiscs(this.context, dots, surface, inks);
    this.drawn = dots.count;
    this.summary = undefined;
    this.isStale = false;
  }

  private paintDraft(dots: Dots, shot: Shot): void {
    this.hasDraft = true;
    this.drafts.make(shot, (draftShot, mostDots) => {
      const draft = this.gather(dots, draftShot);
      // Each of these dots is a whole game, so the clock must decide how many there is time for.
      const deadline = dots.plan?.kind === 'short-games' ? performance.now() + BUDGET : Infinity;
      draft.advance(Math.min(dots.count, mostDots), deadline);
      this.print(draft);
    });
  }

  private gather(dots: Dots, shot: Shot): Gathering {
    const gathering = new Gathering(dots, shot, this.spare.film);
    this.spare.film = gathering.exposure.film;
    return gathering;
  }

  private print({ exposure, drawn }: Gathering): void {
    const { surface } = exposure.shot;
    this.fitCanvas(surface);
    this.summary = exposure.grid.summarize();
    this.drawn = drawn;
    this.spare.image ??= new ImageData(surface.width, surface.height);
    print(this.context, exposure, this.summary, this.spare.image);
  }

  private fitCanvas({ width, height }: Surface): void {
    const { canvas } = this.context;
    if (canvas.width === width && canvas.height === height) return;
    canvas.width = width;
    canvas.height = height;
    delete this.spare.image;
  }
}
