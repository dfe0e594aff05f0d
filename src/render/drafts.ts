import type { Shot } from './exposure';
import { BUDGET } from './frame-budget';

/** Unless a picture says that it can do with fewer. */
export const LEAST_DRAFT_DOTS = 50_000;

/** From a fast machine to a slow one: the most dots, and the most pixels to draw them on. */
const GRADES = [
  { dots: 200_000, pixels: 1_500_000 },
  { dots: 100_000, pixels: 400_000 },
  { dots: LEAST_DRAFT_DOTS, pixels: 90_000 },
  { dots: 20_000, pixels: 60_000 },
];

/** Milliseconds. A picture that follows another this soon is part of a drag. */
const SETTLING_TIME = 200;

/**
 * During a drag, each picture is a draft that one frame can hold. Drafts keep the same number
 * of dots from frame to frame, so that they glide and do not shimmer.
 */
export class Drafts {
  private grade = 0;
  private changedAt = -Infinity;
  private settlesAt = 0;

  get isDragging(): boolean {
    return performance.now() < this.settlesAt;
  }

  noteNewPicture(): void {
    const now = performance.now();
    if (now - this.changedAt < SETTLING_TIME) this.settlesAt = now + SETTLING_TIME;
    // A slow frame may have been bad luck, so each drag tries the next grade up.
    else this.grade = Math.max(0, this.grade - 1);
    this.changedAt = now;
  }

  /** Calls `draw` with what the machine can afford, and times it. */
  make(shot: Shot, leastDots: number, draw: (shot: Shot, dots: number) => void): void {
    const startedAt = performance.now();
    const [draftShot, dots] = draftOf(shot, this.grade);
    draw(draftShot, Math.max(leastDots, dots));
    if (performance.now() - startedAt > BUDGET)
      this.grade = Math.min(GRADES.length - 1, this.grade + 1);
  }
}

/** To show while workers start on the real picture. */
export function roughDraftOf(shot: Shot): Draft {
  return draftOf(shot, GRADES.length - 1);
}

type Draft = [shot: Shot, dots: number];

function draftOf({ surface, inks }: Shot, grade: number): Draft {
  const { dots, pixels } = GRADES[grade]!;
  const scale = Math.min(1, Math.sqrt(pixels / (surface.width * surface.height)));
  const [width, height] = [Math.ceil(scale * surface.width), Math.ceil(scale * surface.height)];
  return [
    { inks, surface: { ...surface, width, height, pixelRatio: scale * surface.pixelRatio } },
    dots,
  ];
}
