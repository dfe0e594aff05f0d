import * as say from '@words/trace';
import { BadInput, quote } from '../../notation/bad-input';
import { clearBackground } from './photo-background';

/** Pixels along the longer side. A drag redraws every copy, so no more are kept than can show. */
export const WHOLE_SIDE = 1024;
const COPY_SIDE = 512;

const MOST_MEGABYTES = 60;

/** A picture to trace. It lives in this page's memory alone. */
export interface Photo {
  readonly whole: HTMLCanvasElement;
  /** What each map carries: smaller, and without its background if that is plain. */
  readonly copy: HTMLCanvasElement;
}

interface Sides {
  readonly width: number;
  readonly height: number;
}

/** An empty canvas of this shape, with its longer side `side` pixels long. */
export function canvasLike({ width, height }: Sides, side: number): CanvasRenderingContext2D {
  const pixels = (length: number): number =>
    Math.max(1, Math.round((side * length) / Math.max(width, height)));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: pixels(width),
    height: pixels(height),
  });
  return canvas.getContext('2d')!;
}

function resized(image: CanvasImageSource, sides: Sides, side: number): CanvasRenderingContext2D {
  const context = canvasLike(sides, side);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
  return context;
}

export function photoOf(image: CanvasImageSource, sides: Sides): Photo {
  const whole = resized(image, sides, WHOLE_SIDE).canvas;
  const copy = resized(whole, sides, COPY_SIDE);
  const pixels = copy.getImageData(0, 0, copy.canvas.width, copy.canvas.height);
  clearBackground(pixels);
  copy.putImageData(pixels, 0, 0);
  return { whole, copy: copy.canvas };
}

/** The browser decodes it off the page's thread, and turns it as its EXIF says. Throws BadInput. */
export async function readPhoto(file: File): Promise<Photo> {
  const name = quote(file.name);
  if (file.size === 0) throw new BadInput(say.empty({ name }));
  if (file.size > MOST_MEGABYTES * 2 ** 20)
    throw new BadInput(say.tooLarge({ name, megabytes: MOST_MEGABYTES }));
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new BadInput(
      /\.hei[cf]$/i.test(file.name) ? say.heic({ name }) : say.unreadable({ name }),
    );
  });
  try {
    return photoOf(bitmap, bitmap);
  } finally {
    bitmap.close();
  }
}
