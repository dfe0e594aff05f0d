import type { Bounds } from '../../engine';
import { frameAt } from '../../model/film';
import { runOfFrame } from '../../model/film-survey';
import type { Setup } from '../../model/setup';
import { drawDiscs, mostDiscs } from '../../render/discs';
import type { Surface } from '../../render/dots';
import { PageCounting } from '../../render/page-counting';
import type { CountBuffers } from '../../render/pixel-counts';
import { drawPixels } from '../../render/pixels';
import { rgbColorsOf, rgbOf, type Rgb, type RgbColors } from '../../render/rgb-colors';
import { dotsOfFrame, isFocused } from './frame-dots';

/** Pixels: large enough for half of a slide, and small enough to send. */
const LONGER_SIDE = 720;

/** More would hardly show at this size. */
const MOST_DOTS = 300_000;

/** Of the longer side, left blank all round. */
const MARGIN = 0.02;

/** Draws a film's frames away from the screen. */
export interface Camera {
  readonly ground: Rgb;
  /** Pauses often, and returns the frame at a time from 0 to 1. */
  readonly shoot: (time: number) => Generator<undefined, ImageData>;
}

export function createCamera(setup: Setup, bounds: Bounds): Camera {
  const surface = surfaceAround(bounds, setup.zoom ? 0 : MARGIN);
  const { width, height } = surface;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  const image = new ImageData(width, height);
  const ground = rgbOf('var(--board)');
  const view = isFocused(setup) ? surface.bounds : undefined;
  const count = Math.min(setup.dots, MOST_DOTS);
  let colors: RgbColors | undefined;
  let used: CountBuffers | undefined;

  function* shoot(time: number): Generator<undefined, ImageData> {
    const design = frameAt(setup.design, time);
    const dots = dotsOfFrame({ ...setup, design, dots: count }, runOfFrame(design, setup), view);
    const spec = { surface, colors: (colors ??= rgbColorsOf(dots)) };
    if (dots.count <= mostDiscs(surface)) drawDiscs(context, dots, spec);
    else {
      const counting = new PageCounting(dots, spec, used);
      while (counting.counted < dots.count) {
        counting.advance(dots.count, 0);
        yield;
      }
      yield* drawPixels(context, counting.counts, counting.counts.grid.summarize(), image);
      used = counting.counts.buffers;
    }
    context.save();
    context.globalCompositeOperation = 'destination-over';
    context.fillStyle = `rgb(${ground.join()})`;
    context.fillRect(0, 0, width, height);
    context.restore();
    yield;
    return context.getImageData(0, 0, width, height);
  }
  return { ground, shoot };
}

/** Its sides are even, as a video's must be: some slide programs turn a GIF into one. */
function surfaceAround({ left, right, bottom, top }: Bounds, margin: number): Surface {
  const longer = Math.max(right - left, top - bottom);
  const unit = (longer * (1 + 2 * margin)) / LONGER_SIDE;
  const pixelsOf = (length: number): number =>
    2 * Math.max(1, Math.round((length + 2 * margin * longer) / unit / 2));
  const [width, height] = [pixelsOf(right - left), pixelsOf(top - bottom)];
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  const [across, up] = [(width * unit) / 2, (height * unit) / 2];
  const bounds = { left: x - across, right: x + across, bottom: y - up, top: y + up };
  return { width, height, pixelRatio: 1, bounds };
}
