import { HitGrid, OFF_GRID, readDots, rollsOf, type Batch, type DotReader } from '../engine';
import type { Surface } from './dots';
import type { Inks } from './inks';

/**
 * Only this many of a picture's first dots decide its colors; later ones are just counted, which
 * is twice as quick. A picture with very many pixels gets TINTS_PER_PIXEL for each instead.
 */
const TINTED_DOTS = 2 ** 22;
const TINTS_PER_PIXEL = 4;

/** A pixel's color is settled long before this, and its sums cannot overflow. */
const MOST_TINTS = 2 ** 15;

/** What an exposure needs to know. Plain data, so that a worker can make a matching one. */
export interface Shot {
  readonly surface: Surface;
  readonly inks: Inks;
  /** Of the whole picture, if the surface is only a strip of it. */
  readonly pixels?: number;
}

export interface Film {
  readonly hits: Uint32Array<ArrayBuffer>;
  /** For each pixel, the sums of its dots' red, green and blue, and their number. */
  tints: Uint32Array<ArrayBuffer> | undefined;
}

export function tintedDotsOf({
  surface,
  inks,
  pixels = surface.width * surface.height,
}: Shot): number {
  return inks.byMove.length > 0 ? Math.max(TINTED_DOTS, TINTS_PER_PIXEL * pixels) : 0;
}

/** Dots gathered into pixels, like light on film. Its memory depends on pixels, not dots. */
export class Exposure {
  readonly grid: HitGrid;
  readonly film: Film;
  /** Red, green and blue of every possible roll. */
  private readonly palette = new Uint8Array(3 * 256);

  /** `used` is film to wipe and use again, if it has the right size. */
  constructor(
    readonly shot: Shot,
    used?: Film,
  ) {
    const { width, height, bounds } = shot.surface;
    const { byMove, plain } = shot.inks;
    this.film =
      used?.hits.length === width * height
        ? { hits: used.hits.fill(0), tints: byMove.length > 0 ? used.tints?.fill(0) : undefined }
        : { hits: new Uint32Array(width * height), tints: undefined };
    this.grid = new HitGrid(width, height, bounds, this.film.hits);
    for (let roll = 0; roll < 256; roll++) this.palette.set(byMove[roll] ?? plain, 3 * roll);
  }

  /** Adds the dots from index `first` up to `end`, or with a `weight` of −1 takes them out. */
  add(read: DotReader, first: number, end: number, weight = 1): void {
    const tinted = Math.max(0, Math.min(end, tintedDotsOf(this.shot)) - first);
    readDots(read, tinted, (batch) => {
      this.grid.add(batch, weight);
      this.tint(batch, weight);
    });
    readDots(read, end - first - tinted, (batch) => this.grid.add(batch, weight));
  }

  /** Adds the pixels from `first` up to `end` of another film. */
  merge({ hits, tints: more }: Film, first: number, end: number): void {
    this.grid.merge(hits, first, end);
    if (!more) return;
    const tints = this.tints();
    // Empty pixels are skipped, so that memory under them is never touched.
    for (let pixel = first; pixel < end; pixel++) {
      if (hits[pixel] === 0) continue;
      for (let i = 4 * pixel; i < 4 * pixel + 4; i++) tints[i]! += more[i]!;
    }
  }

  private tints(): Uint32Array {
    return (this.film.tints ??= new Uint32Array(4 * this.film.hits.length));
  }

  private tint(batch: Batch, weight: number): void {
    const { palette } = this;
    const { cells } = this.grid;
    const { length } = batch;
    const tints = this.tints();
    const rolls = rollsOf(batch, this.shot.inks.rollsBack);
    for (let i = 0; i < length; i++) {
      const pixel = 4 * cells[i]!;
      if (cells[i] === OFF_GRID || tints[pixel + 3]! >= MOST_TINTS) continue;
      const color = 3 * rolls[i]!;
      tints[pixel]! += weight * palette[color]!;
      tints[pixel + 1]! += weight * palette[color + 1]!;
      tints[pixel + 2]! += weight * palette[color + 2]!;
      tints[pixel + 3]! += weight;
    }
  }
}

export type Band = readonly [first: number, end: number];

/** Few enough for a slow machine to get through in some milliseconds. */
const PIXELS_PER_BAND = 2 ** 14;

/** Cuts a film's pixels into ranges, so that work on a large one can be spread over frames. */
export function* bandsOf({ hits }: Film): Generator<Band> {
  for (let first = 0; first < hits.length; first += PIXELS_PER_BAND)
    yield [first, Math.min(first + PIXELS_PER_BAND, hits.length)];
}
