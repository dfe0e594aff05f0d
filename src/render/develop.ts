import type { HitSummary } from '../engine';
import { bandsOf, type Band, type Exposure, type Shot } from './exposure';
import type { Steps } from './frame-budget';
import { rampOf, shareOfMost, toneFor } from './tone';

/** Pixels. How far a pixel with no color of its own looks for a neighbor's. */
const BORROW_REACH = 8;

/** Dots for each pixel of the picture. */
const SPARSE = 0.015;
const CROWDED = 0.2;

/** Pixels hit, for each pixel along a side of the picture. A line has 1 or 2, and the triangle over 20. */
const THIN = 4;
const SOLID = 10;

/** CSS pixels. On a smaller board, a projector's larger dots would close the holes. */
const ROOMY = 320 ** 2;

/** Turns an exposure into RGBA pixels, toned for a picture with this summary. */
export function* develop(exposure: Exposure, summary: HitSummary, rgba: Uint8ClampedArray): Steps {
  const { density } = exposure.shot.inks;
  for (const [first, end] of bandsOf(exposure.film)) {
    rgba.fill(0, 4 * first, 4 * end);
    yield;
  }
  const ramp = density && new Uint32Array(rampOf(density.ramp).buffer);
  for (const band of bandsOf(exposure.film)) {
    if (ramp)
      developDensity(
        exposure.film.hits,
        ramp,
        shareOfMost(density.curve, summary.most),
        rgba,
        band,
      );
    else developInk(exposure, summary, rgba, band);
    yield;
  }
}

/** The average color of a pixel's dots, more opaque where they are many. */
function developInk(
  { film, shot }: Exposure,
  summary: HitSummary,
  rgba: Uint8ClampedArray,
  [first, end]: Band,
): void {
  const { hits, tints } = film;
  const [red, green, blue] = shot.inks.plain;
  const { opacities, scale } = toneFor(summary);
  const lastStep = opacities.length - 1;
  const { width } = shot.surface;
  const spread = spreadOf(summary, shot);
  for (let pixel = first; pixel < end; pixel++) {
    const count = hits[pixel]!;
    if (count === 0) continue;
    const at = 4 * pixel;
    const from = tints && (tints[at + 3] ? at : nearestTinted(tints, at, width));
    if (tints && from !== undefined) {
      const share = 1 / tints[from + 3]!;
      rgba[at] = tints[from]! * share;
      rgba[at + 1] = tints[from + 1]! * share;
      rgba[at + 2] = tints[from + 2]! * share;
    } else {
      rgba[at] = red;
      rgba[at + 1] = green;
      rgba[at + 2] = blue;
    }
    rgba[at + 3] = Math.max(rgba[at + 3]!, opacities[Math.min(count * scale, lastStep) | 0]!);
    if (spread === 0 || pixel % width === width - 1) continue;
    spill(rgba, at, at + 4, spread);
    spill(rgba, at, at + 4 * width, spread);
    spill(rgba, at, at + 4 * width + 4, spread * spread);
  }
}

/** How strongly dots spill into the next pixels: fully while they are few or lie on a line, and else not at all. */
function spreadOf(
  { total, cellsHit }: HitSummary,
  { surface, inks, pixels = surface.width * surface.height }: Shot,
): number {
  const forFew = Math.log((CROWDED * pixels) / total) / Math.log(CROWDED / SPARSE);
  const forThin = (SOLID - cellsHit / Math.sqrt(pixels)) / (SOLID - THIN);
  const forProjector = pixels >= ROOMY * surface.pixelRatio ** 2 ? 0.7 * (inks.weight - 1) : 0;
  return Math.min(1, Math.max(forFew, forThin, forProjector));
}

function spill(rgba: Uint8ClampedArray, from: number, to: number, share: number): void {
  for (let channel = 0; channel < 3; channel++) rgba[to + channel] = rgba[from + channel]!;
  rgba[to + 3]! += share * rgba[from + 3]! * (1 - rgba[to + 3]! / 255);
}

function nearestTinted(tints: Uint32Array, at: number, width: number): number | undefined {
  for (let across = 4; across <= 4 * BORROW_REACH; across += 4) {
    const up = across * width;
    if (tints[at - across + 3]) return at - across;
    if (tints[at + across + 3]) return at + across;
    if (tints[at - up + 3]) return at - up;
    if (tints[at + up + 3]) return at + up;
  }
  return undefined;
}

function developDensity(
  hits: Uint32Array,
  colors: Uint32Array,
  share: (hits: number) => number,
  rgba: Uint8ClampedArray,
  [first, end]: Band,
): void {
  const pixels = new Uint32Array(rgba.buffer, rgba.byteOffset, hits.length);
  const lastStep = colors.length - 1;
  for (let pixel = first; pixel < end; pixel++) {
    const count = hits[pixel]!;
    if (count > 0) pixels[pixel] = colors[Math.min(lastStep, share(count) * lastStep) | 0]!;
  }
}
