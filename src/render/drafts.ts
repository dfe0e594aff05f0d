import type { Dots } from './dots';
import { FRAME_BUDGET } from './frame-budget';
import type { PictureSpec } from './pixel-counts';

/** Unless a picture says that it can do with fewer. */
export const LEAST_DRAFT_DOTS = 50_000;

/** From a fast machine to a slow one: the most dots, and the most pixels to draw them on. */
const QUALITIES = [
  { dots: 200_000, pixels: 1_500_000 },
  { dots: 100_000, pixels: 400_000 },
  { dots: LEAST_DRAFT_DOTS, pixels: 90_000 },
  { dots: 20_000, pixels: 60_000 },
];

/** Milliseconds. A frame that takes longer has missed its turn on a screen that shows 60 a second. */
const LATE_FRAME = 22;
const LATE_IN_A_ROW = 2;

/** Milliseconds that a film's draft may take, for some 25 frames a second. */
const FILM_FRAME = 35;

/** Milliseconds. A draft this quick is not what makes a frame late. */
const QUICK_DRAFT = 3;

/** Milliseconds. A picture that follows another this soon is part of a drag. */
const SETTLING_TIME = 200;

/**
 * During a drag, each picture is a draft that one frame can hold. Drafts keep the same number
 * of dots from frame to frame, so that they glide and do not shimmer.
 */
export class Drafts {
  /** An index into QUALITIES. */
  private quality = 0;
  private lateFrames = 0;
  private changedAt = -Infinity;
  private settlesAt = 0;

  get isDragging(): boolean {
    return performance.now() < this.settlesAt;
  }

  noteNewPicture(): void {
    const now = performance.now();
    if (now - this.changedAt < SETTLING_TIME) this.settlesAt = now + SETTLING_TIME;
    // A slow frame may have been bad luck, so each drag tries the next better quality.
    else this.quality = Math.max(0, this.quality - 1);
    this.changedAt = now;
  }

  /** Calls `draw` with what the machine can afford, and times it and its frame. */
  make(
    spec: PictureSpec,
    { leastInDraft = LEAST_DRAFT_DOTS, isFilm }: Dots,
    draw: (spec: PictureSpec, dots: number) => void,
  ): void {
    const startedAt = performance.now();
    const [draftSpec, dots] = draftOf(spec, this.quality);
    draw(draftSpec, Math.max(leastInDraft, dots));
    const cost = performance.now() - startedAt;
    if (isFilm) {
      this.lateFrames = cost > FILM_FRAME ? this.lateFrames + 1 : 0;
      if (this.lateFrames >= LATE_IN_A_ROW) this.lowerQuality();
    } else if (cost > FRAME_BUDGET) this.lowerQuality();
    else if (cost > QUICK_DRAFT)
      requestAnimationFrame(() => {
        this.lateFrames = performance.now() - startedAt > LATE_FRAME ? this.lateFrames + 1 : 0;
        if (this.lateFrames >= LATE_IN_A_ROW) this.lowerQuality();
      });
  }

  private lowerQuality(): void {
    this.quality = Math.min(QUALITIES.length - 1, this.quality + 1);
    this.lateFrames = 0;
  }
}

/** To show while workers start on the real picture. */
export function roughDraftOf(spec: PictureSpec): Draft {
  return draftOf(spec, QUALITIES.length - 1);
}

type Draft = [spec: PictureSpec, dots: number];

function draftOf({ surface, colors }: PictureSpec, quality: number): Draft {
  const { dots, pixels } = QUALITIES[quality]!;
  const scale = Math.min(1, Math.sqrt(pixels / (surface.width * surface.height)));
  const [width, height] = [Math.ceil(scale * surface.width), Math.ceil(scale * surface.height)];
  return [
    { colors, surface: { ...surface, width, height, pixelRatio: scale * surface.pixelRatio } },
    dots,
  ];
}
