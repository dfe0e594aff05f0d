import type { Batch } from './batch';
import { cornersOf, type Bounds, type Point } from './point';

/** The index of a dot that is off the grid, or no longer a finite number. */
export const OFF_GRID = -1;

/** Counts the dots in each cell of a grid. Rows run from the top, like an image's. */
export class HitGrid {
  readonly hits: Uint32Array;

  constructor(
    readonly columns: number,
    readonly rows: number,
    public bounds: Bounds,
  ) {
    this.hits = new Uint32Array(columns * rows);
  }

  /** Counts a batch. `cells`, if given, receives each dot's index in `hits`. */
  add({ length, xs, ys }: Batch, cells?: Int32Array): void {
    const { columns, rows, hits } = this;
    const { left, right, bottom, top } = this.bounds;
    const columnsPerUnit = columns / (right - left);
    const rowsPerUnit = rows / (top - bottom);
    for (let i = 0; i < length; i++) {
      const column = (xs[i]! - left) * columnsPerUnit;
      const row = (top - ys[i]!) * rowsPerUnit;
      let cell = OFF_GRID;
      if (column >= 0 && column < columns && row >= 0 && row < rows) {
        cell = (Math.imul(row | 0, columns) + (column | 0)) | 0;
        hits[cell]!++;
      }
      if (cells) cells[i] = cell;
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
