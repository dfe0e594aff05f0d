import type { HitSummary } from '../engine';
import type { Steps } from './frame-budget';
import { pixelRangesOf, type PixelRange, type PixelCounts, type PictureSpec } from './pixel-counts';
import type { Rgb } from './rgb-colors';
import { rampOf, shareOfMost, toneFor } from './tone';

/** Pixels. How far a pixel with no color of its own looks for a neighbor's. */
const BORROW_REACH = 8;

/** Dots for each pixel of the picture. */
const SPARSE = 0.015;
const CROWDED = 0.2;

/** Pixels hit, for each pixel along a side of the picture. A line has 1 or 2, and the triangle over 20. */
const THIN = 4;
const SOLID = 10;

/** Square CSS pixels. On a smaller board, a projector's larger dots would close the holes. */
const SMALLEST_BOLD_AREA = 320 ** 2;

/**
 * Turns counts into RGBA pixels. `summary` is of the whole picture, and sets what counts as many.
 * Each pass is a small loop, because a browser compiles a loop anew when it meets a rare case.
 */
export function* colorPixels(
  { buffers, spec }: PixelCounts,
  summary: HitSummary,
  rgba: Uint8ClampedArray,
): Steps {
  const { density, plain } = spec.colors;
  const { hits, colorSums } = buffers;
  const { width } = spec.surface;
  const pixels = new Uint32Array(rgba.buffer, rgba.byteOffset, hits.length);
  const neighbors = [-4, 4, -4 * width, 4 * width];
  const ramp = density && new Uint32Array(rampOf(density.ramp).buffer);
  const { opacities, scale } = toneFor(summary);
  const shades = shadesOf(plain, opacities);
  for (const range of pixelRangesOf(buffers)) {
    if (ramp) colorByDensity(hits, ramp, shareOfMost(density.curve, summary.most), pixels, range);
    else shade(hits, shades, scale, pixels, range);
    if (!ramp && colorSums)
      for (const pixel of colorByDots(hits, colorSums, rgba, range))
        borrowColor(colorSums, rgba, 4 * pixel, neighbors);
    yield;
  }
  const spread = ramp ? 0 : spreadOf(summary, spec);
  if (spread <= 0) return;
  for (const range of pixelRangesOf(buffers)) {
    spreadDots(hits, width, spread, rgba, range);
    yield;
  }
}

/** One color at each opacity, as whole pixels. */
function shadesOf(color: Rgb, opacities: Uint8Array): Uint32Array {
  const rgba = new Uint8Array(4 * opacities.length);
  opacities.forEach((opacity, i) => {
    rgba.set(color, 4 * i);
    rgba[4 * i + 3] = opacity;
  });
  return new Uint32Array(rgba.buffer);
}

/** The plain color, more opaque where dots are many. */
function shade(
  hits: Uint32Array,
  shades: Uint32Array,
  scale: number,
  pixels: Uint32Array,
  [first, end]: PixelRange,
): void {
  const lastStep = shades.length - 1;
  for (let pixel = first; pixel < end; pixel++) {
    const count = hits[pixel]!;
    pixels[pixel] = count === 0 ? 0 : shades[Math.min(count * scale, lastStep) | 0]!;
  }
}

/** Gives each pixel the average color of its dots, and returns those whose dots all came too late to have one. */
function colorByDots(
  hits: Uint32Array,
  colorSums: Uint32Array,
  rgba: Uint8ClampedArray,
  [first, end]: PixelRange,
): number[] {
  const uncolored: number[] = [];
  for (let pixel = first; pixel < end; pixel++) {
    if (hits[pixel] === 0) continue;
    if (colorSums[4 * pixel + 3] === 0) uncolored.push(pixel);
    else copyColor(colorSums, 4 * pixel, rgba, 4 * pixel);
  }
  return uncolored;
}

function copyColor(sums: Uint32Array, from: number, rgba: Uint8ClampedArray, to: number): void {
  const share = 1 / sums[from + 3]!;
  rgba[to] = sums[from]! * share;
  rgba[to + 1] = sums[from + 1]! * share;
  rgba[to + 2] = sums[from + 2]! * share;
}

function borrowColor(
  sums: Uint32Array,
  rgba: Uint8ClampedArray,
  at: number,
  neighbors: readonly number[],
): void {
  for (let reach = 1; reach <= BORROW_REACH; reach++) {
    for (const step of neighbors) {
      const from = at + reach * step;
      if (!sums[from + 3]) continue;
      copyColor(sums, from, rgba, at);
      return;
    }
  }
}

/** Spills each dot into the pixels to its right and below it. */
function spreadDots(
  hits: Uint32Array,
  width: number,
  spread: number,
  rgba: Uint8ClampedArray,
  [first, end]: PixelRange,
): void {
  for (let pixel = first; pixel < end; pixel++) {
    if (hits[pixel] === 0 || pixel % width === width - 1) continue;
    spill(hits, rgba, pixel, pixel + 1, spread);
    if (pixel + width >= hits.length) continue;
    spill(hits, rgba, pixel, pixel + width, spread);
    spill(hits, rgba, pixel, pixel + width + 1, spread * spread);
  }
}

/** How strongly dots spill into the next pixels: fully while they are few or lie on a line, and else not at all. */
function spreadOf(
  { total, cellsHit }: HitSummary,
  { surface, colors, pixels = surface.width * surface.height }: PictureSpec,
): number {
  const forFew = Math.log((CROWDED * pixels) / total) / Math.log(CROWDED / SPARSE);
  const forThin = (SOLID - cellsHit / Math.sqrt(pixels)) / (SOLID - THIN);
  const forProjector =
    pixels >= SMALLEST_BOLD_AREA * surface.pixelRatio ** 2 ? 0.7 * (colors.boldness - 1) : 0;
  return Math.min(1, Math.max(forFew, forThin, forProjector));
}

/** A pixel with dots of its own keeps their color. */
function spill(
  hits: Uint32Array,
  rgba: Uint8ClampedArray,
  source: number,
  target: number,
  share: number,
): void {
  const from = 4 * source;
  const to = 4 * target;
  const spilled = share * rgba[from + 3]!;
  const opacity = rgba[to + 3]!;
  if (hits[target] !== 0) {
    rgba[to + 3] = Math.max(opacity, spilled);
    return;
  }
  for (let channel = 0; channel < 3; channel++) rgba[to + channel] = rgba[from + channel]!;
  rgba[to + 3] = opacity + spilled * (1 - opacity / 255);
}

function colorByDensity(
  hits: Uint32Array,
  colors: Uint32Array,
  share: (hits: number) => number,
  pixels: Uint32Array,
  [first, end]: PixelRange,
): void {
  const lastStep = colors.length - 1;
  for (let pixel = first; pixel < end; pixel++) {
    const count = hits[pixel]!;
    pixels[pixel] = count === 0 ? 0 : colors[Math.min(lastStep, share(count) * lastStep) | 0]!;
  }
}
