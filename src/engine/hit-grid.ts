import { BATCH_SIZE, type Batch } from './batch';
import { cornersOf, type Bounds, type Point } from './point';

/** The index of a dot that is off the grid, or no longer a finite number. */
export const OFF_GRID = -1;

const MOST_HITS = 2 ** 32 - 1;

/** Counts the dots in each cell of a grid. Rows run from the top, like an image's. */
export class HitGrid {
  /** For each dot of the batch last added, its index in `hits`. */
  readonly cells = new Int32Array(BATCH_SIZE);

  constructor(
    readonly columns: number,
    readonly rows: number,
    public bounds: Bounds,
    readonly hits = new Uint32Array(columns * rows),
  ) {}

  /** Counts a batch, or with a `weight` of −1 takes it out again. */
  add(batch: Batch, weight = 1): void {
    this.locate(batch);
    // A loop of its own: a short one lets the processor wait for many cells at once.
    const { hits, cells } = this;
    const { length } = batch;
    for (let i = 0; i < length; i++) {
      const cell = cells[i]!;
      if (cell !== OFF_GRID) hits[cell]! += weight;
    }
  }

  /** Adds the hits of another grid of this size. A cell stops at the most that it can hold. */
  merge(other: Uint32Array): void {
    const { hits } = this;
    for (let cell = 0; cell < hits.length; cell++) {
      hits[cell] = Math.min(hits[cell]! + other[cell]!, MOST_HITS);
    }
  }

  private locate({ length, xs, ys }: Batch): void {
    const { columns, rows, cells } = this;
    const { left, right, bottom, top } = this.bounds;
    const columnsPerUnit = columns / (right - left);
    const rowsPerUnit = rows / (top - bottom);
    for (let i = 0; i < length; i++) {
      const column = (xs[i]! - left) * columnsPerUnit;
      const row = (top - ys[i]!) * rowsPerUnit;
      const isOnGrid = column >= 0 && column < columns && row >= 0 && row < rows;
      cells[i] = isOnGrid ? Math.imul(row | 0, columns) + (column | 0) : OFF_GRID;
    }
  }

  /** The box that holds a point, if the grid has one there. */
  boxAt({ x, y }: Point): { hits: number; corners: Point[] } | undefined {
    const { columns, rows, bounds } = this;
    const width = (bounds.right - bounds.left) / columns;
    const height = (bounds.top - bounds.bottom) / rows;
    const column = Math.floor((x - bounds.left) / width);
    const row = Math.floor((bounds.top - y) / height);
    if (!(column >= 0 && column < columns && row >= 0 && row < rows)) return undefined;
    const [left, top] = [bounds.left + column * width, bounds.top - row * height];
    return {
      hits: this.hits[row * columns + column]!,
      corners: cornersOf({ left, right: left + width, bottom: top - height, top }),
    };
  }

  summarize(): HitSummary {
    const { hits } = this;
    let [total, most, cellsHit] = [0, 0, 0];
    for (let cell = 0; cell < hits.length; cell++) {
      const count = hits[cell]!;
      if (count === 0) continue;
      total += count;
      cellsHit++;
      if (count > most) most = count;
    }
    return { total, most, cellsHit };
  }
}

export interface HitSummary {
  readonly total: number;
  readonly most: number;
  readonly cellsHit: number;
}
