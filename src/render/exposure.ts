import { BATCH_SIZE, HitGrid, OFF_GRID, rollsOf, type Batch, type HitSummary } from '../engine';
import type { Surface } from './dots';
import type { Inks } from './inks';
import { toneFor } from './tone';

/** Dots gathered into pixels, like light on film. Its memory depends on pixels, not dots. */
export class Exposure {
  private readonly grid: HitGrid;
  private readonly cells = new Int32Array(BATCH_SIZE);
  /** Red, green and blue of every possible roll. */
  private readonly palette = new Uint8Array(3 * 256);
  /** Red, green and blue of each pixel's dots added up; absent when all dots are plain. */
  private sums: Uint32Array | undefined;

  constructor(
    surface: Surface,
    private inks: Inks,
  ) {
    this.grid = new HitGrid(surface.width, surface.height, surface.bounds);
    this.restart(surface, inks);
  }

  /** Empties the exposure for reuse on a surface of the same size. */
  restart({ bounds }: Surface, inks: Inks): void {
    this.inks = inks;
    this.grid.bounds = bounds;
    this.grid.hits.fill(0);
    this.sums =
      inks.byMove.length > 0
        ? (this.sums?.fill(0) ?? new Uint32Array(3 * this.grid.hits.length))
        : undefined;
    for (let roll = 0; roll < 256; roll++) {
      this.palette.set(inks.byMove[roll] ?? inks.plain, 3 * roll);
    }
  }

  add(batch: Batch): void {
    const { cells, palette, sums } = this;
    this.grid.add(batch, sums && cells);
    if (!sums) return;
    const rolls = rollsOf(batch, this.inks.rollsBack);
    for (let i = 0; i < batch.length; i++) {
      if (cells[i] === OFF_GRID) continue;
      const pixel = 3 * cells[i]!;
      const color = 3 * rolls[i]!;
      sums[pixel]! += palette[color]!;
      sums[pixel + 1]! += palette[color + 1]!;
      sums[pixel + 2]! += palette[color + 2]!;
    }
  }

  /** Writes RGBA pixels: the average color of a pixel's dots, more opaque where they are many. */
  develop(rgba: Uint8ClampedArray): HitSummary {
    const { sums } = this;
    const { hits } = this.grid;
    const [red, green, blue] = this.inks.plain;
    const summary = this.grid.summarize();
    const { opacities, scale } = toneFor(summary);
    const lastStep = opacities.length - 1;
    rgba.fill(0);
    for (let pixel = 0; pixel < hits.length; pixel++) {
      const count = hits[pixel]!;
      if (count === 0) continue;
      const share = 1 / count;
      rgba[4 * pixel] = sums ? sums[3 * pixel]! * share : red;
      rgba[4 * pixel + 1] = sums ? sums[3 * pixel + 1]! * share : green;
      rgba[4 * pixel + 2] = sums ? sums[3 * pixel + 2]! * share : blue;
      rgba[4 * pixel + 3] = opacities[Math.min(count * scale, lastStep) | 0]!;
    }
    return summary;
  }
}
