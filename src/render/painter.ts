import { readDots, type DotReader } from '../engine';
import { discRadius, drawDisc, drawDiscs, mostDiscs } from './discs';
import type { Dots, Surface } from './dots';
import { Exposure } from './exposure';
import { cancel, schedule } from './frame-budget';
import { inksFor, type Inks } from './inks';

/**
 * Dots added between looks at the clock. A picture no larger than this is always drawn
 * whole in one frame, so it does not flicker while a slider moves.
 */
export const DOTS_PER_SLICE = 120_000;

/** A picture that falls on no more pixels than this is a few points, which one pixel would hide. */
const FEW_PIXELS = 100;

export interface Progress {
  readonly drawn: number;
  readonly isBusy: boolean;
}

interface Request {
  readonly dots: Dots;
  readonly surface: Surface;
  readonly inks: Inks;
}

/** Keeps one canvas showing the dots last asked for, a frame's worth of work at a time. */
export class Painter {
  private readonly context: CanvasRenderingContext2D;
  private request: Request | undefined;
  private isStale = false;
  private isAwake = false;
  private drawn = 0;
  private film: { readonly exposure: Exposure; readonly image: ImageData } | undefined;
  /** Reads on from the last dot in the exposure, while that still belongs to the request. */
  private reader: DotReader | undefined;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onProgress: (progress: Progress) => void,
  ) {
    this.context = canvas.getContext('2d')!;
  }

  show(dots: Dots, surface: Surface): void {
    const request = { dots, surface, inks: inksFor(dots.coloring) };
    const isSamePicture = this.request !== undefined && differsOnlyInCount(request, this.request);
    if (isSamePicture && dots.count === this.request?.dots.count) return;
    if (!isSamePicture || dots.count < this.drawn) this.reader = undefined;
    this.request = request;
    this.isStale = true;
    this.update();
  }

  /** Asleep, a painter does no work and holds no buffers. Its canvas keeps the picture. */
  setAwake(isAwake: boolean): void {
    this.isAwake = isAwake;
    if (!isAwake) this.film = this.reader = undefined;
    this.update();
  }

  private update(): void {
    const isBusy = this.isStale && this.isAwake;
    if (isBusy) schedule(this.paint);
    else cancel(this.paint);
    this.onProgress({ drawn: this.drawn, isBusy });
  }

  private readonly paint = (deadline: number): boolean => {
    const request = this.request!;
    const { dots, surface, inks } = request;
    this.fitCanvas(surface);
    if (dots.count <= mostDiscs(surface)) {
      drawDiscs(this.context, dots, surface, inks);
      this.drawn = dots.count;
    } else {
      this.expose(request, deadline);
    }
    this.isStale = this.drawn < dots.count;
    this.onProgress({ drawn: this.drawn, isBusy: this.isStale });
    return !this.isStale;
  };

  private fitCanvas({ width, height }: Surface): void {
    const { canvas } = this.context;
    if (canvas.width === width && canvas.height === height) return;
    canvas.width = width;
    canvas.height = height;
    this.film = undefined;
  }

  private expose({ dots, surface, inks }: Request, deadline: number): void {
    if (!this.reader) {
      this.film?.exposure.restart(surface, inks);
      this.reader = dots.source();
      this.drawn = 0;
    }
    const { exposure, image } = (this.film ??= {
      exposure: new Exposure(surface, inks),
      image: new ImageData(surface.width, surface.height),
    });
    do {
      const slice = Math.min(DOTS_PER_SLICE, dots.count - this.drawn);
      readDots(this.reader, slice, (batch) => exposure.add(batch));
      this.drawn += slice;
    } while (this.drawn < dots.count && performance.now() < deadline);
    const { cellsHit } = exposure.develop(image.data);
    this.context.putImageData(image, 0, 0);
    if (cellsHit <= FEW_PIXELS) this.enlargePixels(image, discRadius(cellsHit, surface));
  }

  private enlargePixels({ data, width }: ImageData, radius: number): void {
    for (let pixel = 0; 4 * pixel < data.length; pixel++) {
      if (data[4 * pixel + 3] === 0) continue;
      this.context.fillStyle = `rgb(${data.subarray(4 * pixel, 4 * pixel + 3).join()})`;
      drawDisc(this.context, (pixel % width) + 0.5, Math.floor(pixel / width) + 0.5, radius);
    }
  }
}

function differsOnlyInCount(a: Request, b: Request): boolean {
  const look = ({ surface, inks }: Request): string => JSON.stringify([surface, inks]);
  return a.dots.source === b.dots.source && look(a) === look(b);
}
