import type { HitSummary } from '../engine';
import { colorPixels } from './color-pixels';
import { discRadius, drawDisc } from './discs';
import { fitCanvas, type Surface } from './dots';
import type { Steps } from './frame-budget';
import type { PixelCounts } from './pixel-counts';

/** A picture that falls on no more pixels than this is a few points, which one pixel would hide. */
const FEW_PIXELS = 100;

/** Draws counted dots on a canvas. `image` is scratch space of the same size. */
export function* drawPixels(
  context: CanvasRenderingContext2D,
  counts: PixelCounts,
  summary: HitSummary,
  image: ImageData,
): Steps {
  const { data, width } = image;
  const { surface } = counts.spec;
  yield* colorPixels(counts, summary, data);
  fitCanvas(context, surface);
  context.putImageData(image, 0, 0);
  if (summary.cellsHit <= FEW_PIXELS) {
    const radius = discRadius(summary.cellsHit, surface);
    for (let pixel = 0; 4 * pixel < data.length; pixel++) {
      if (data[4 * pixel + 3] === 0) continue;
      context.fillStyle = `rgb(${data.subarray(4 * pixel, 4 * pixel + 3).join()})`;
      drawDisc(context, (pixel % width) + 0.5, Math.floor(pixel / width) + 0.5, radius);
    }
  }
}

/** Shows a small picture on a canvas of full size, which is then ready for the large one. */
export function drawEnlarged(
  context: CanvasRenderingContext2D,
  surface: Surface,
  drawSmall: (small: CanvasRenderingContext2D) => void,
): void {
  const small = document.createElement('canvas');
  drawSmall(small.getContext('2d')!);
  fitCanvas(context, surface);
  context.clearRect(0, 0, surface.width, surface.height);
  context.drawImage(small, 0, 0, surface.width, surface.height);
}
