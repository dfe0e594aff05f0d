import { HitGrid, OFF_GRID, readDots, rollsOf, type Batch, type DotReader } from '../engine';
import type { Surface } from './dots';
import type { RgbColors } from './rgb-colors';

/**
 * Only this many of a picture's first dots decide its colors; later ones are just counted, which
 * is twice as quick. A picture with very many pixels gets COLORED_PER_PIXEL for each instead.
 */
const COLORED_DOTS = 2 ** 22;
const COLORED_PER_PIXEL = 4;

/** A pixel's color is settled long before this, and its sums cannot overflow. */
const MOST_SUMMED = 2 ** 15;

/** Where dots go, and in what colors. Plain data, so that it can be sent to a worker. */
export interface PictureSpec {
  readonly surface: Surface;
  readonly colors: RgbColors;
  /** Of the whole picture, if the surface is only a strip of it. */
  readonly pixels?: number;
}

/** The memory behind PixelCounts, which passes to and from workers without being copied. */
export interface CountBuffers {
  readonly hits: Uint32Array<ArrayBuffer>;
  /** For each pixel, the sums of its dots' red, green and blue, and their number. */
  colorSums: Uint32Array<ArrayBuffer> | undefined;
}

/** How many of the dots from index `first` up to `end` have a say in the colors. They come first. */
export function coloredAmong(
  { surface, colors, pixels = surface.width * surface.height }: PictureSpec,
  first: number,
  end: number,
): number {
  const colored = colors.byMove.length > 0 ? Math.max(COLORED_DOTS, COLORED_PER_PIXEL * pixels) : 0;
  return Math.max(0, Math.min(end, colored) - first);
}

/** What each possible roll adds to a pixel's color sums. */
export function colorByRollOf({ byMove, plain }: RgbColors): Uint32Array {
  const colorByRoll = new Uint32Array(4 * 256).fill(1);
  for (let roll = 0; roll < 256; roll++) colorByRoll.set(byMove[roll] ?? plain, 4 * roll);
  return colorByRoll;
}

/** How many dots fell on each pixel, and in what colors. Its memory depends on pixels, not dots. */
export class PixelCounts {
  readonly grid: HitGrid;
  readonly buffers: CountBuffers;
  /** Used color sums, not yet wiped. New memory is slow the first time that it is touched. */
  private spareSums: Uint32Array<ArrayBuffer> | undefined;
  private readonly colorByRoll: Uint32Array;

  /** `used` buffers are wiped and used again, if they have the right size. */
  constructor(
    readonly spec: PictureSpec,
    used?: CountBuffers,
  ) {
    const { width, height, bounds } = spec.surface;
    const fits = used?.hits.length === width * height;
    const hits = fits ? used.hits.fill(0) : new Uint32Array(width * height);
    this.buffers = { hits, colorSums: undefined };
    this.spareSums = fits && spec.colors.byMove.length > 0 ? used.colorSums : undefined;
    this.grid = new HitGrid(width, height, bounds, hits);
    this.colorByRoll = colorByRollOf(spec.colors);
  }

  /** Adds the dots from index `first` up to `end`, or with a `sign` of −1 takes them out. */
  add(read: DotReader, first: number, end: number, sign = 1): void {
    const count = this.grid.counting(read, sign);
    const colored = coloredAmong(this.spec, first, end);
    readDots(count, colored, (batch) => this.addColors(batch, sign));
    readDots(count, end - first - colored, () => undefined);
  }

  /** Needs no color sums of its own yet. Takes those of `other`, and leaves it any spare ones. */
  swapColorSums(other: CountBuffers): void {
    this.buffers.colorSums = other.colorSums;
    other.colorSums = this.spareSums;
    this.spareSums = undefined;
  }

  private addColors(batch: Batch, sign: number): void {
    const { colorByRoll, buffers } = this;
    const { cells } = this.grid;
    const sums = (buffers.colorSums ??=
      this.spareSums?.fill(0) ?? new Uint32Array(4 * buffers.hits.length));
    const rolls = rollsOf(batch, this.spec.colors.rollsBack);
    // Kept to 32-bit whole numbers throughout, which is twice as quick.
    const length = batch.length | 0;
    const step = sign | 0;
    for (let i = 0; i < length; i++) {
      if (cells[i] === OFF_GRID) continue;
      const at = cells[i]! << 2;
      const summed = sums[at + 3]! | 0;
      if (summed >= MOST_SUMMED) continue;
      const color = 4 * rolls[i]!;
      sums[at] = (sums[at]! + Math.imul(step, colorByRoll[color]!)) | 0;
      sums[at + 1] = (sums[at + 1]! + Math.imul(step, colorByRoll[color + 1]!)) | 0;
      sums[at + 2] = (sums[at + 2]! + Math.imul(step, colorByRoll[color + 2]!)) | 0;
      sums[at + 3] = (summed + step) | 0;
    }
  }
}

/** The pixels from index `first` up to `end`, row by row from the top. */
export type PixelRange = readonly [first: number, end: number];

/** Pixels. Few enough for a slow machine to get through in some milliseconds. */
const RANGE_LENGTH = 2 ** 14;

/** Cuts the pixels into ranges, so that work on a large picture can be spread over frames. */
export function* pixelRangesOf({ hits }: CountBuffers): Generator<PixelRange> {
  for (let first = 0; first < hits.length; first += RANGE_LENGTH)
    yield [first, Math.min(first + RANGE_LENGTH, hits.length)];
}
