import type { HitSummary } from '../engine';
import { develop } from './develop';
import { discRadius, drawDisc } from './discs';
import { fitCanvas } from './dots';
import type { Exposure } from './exposure';
import type { Steps } from './frame-budget';

/** A picture that falls on no more pixels than this is a few points, which one pixel would hide. */
const FEW_PIXELS = 100;

/** Develops an exposure through `image` onto a canvas. */
export function* print(
  context: CanvasRenderingContext2D,
  exposure: Exposure,
  summary: HitSummary,
  image: ImageData,
): Steps {
  const { data, width } = image;
  const { surface } = exposure.shot;
  yield* develop(exposure, summary, data);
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
