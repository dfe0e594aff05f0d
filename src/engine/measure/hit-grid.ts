import { BATCH_SIZE, type Batch, type DotReader } from '../play/batch';
import { cornersOf, type Bounds, type Point } from '../game/point';

/** The index of a dot that is off the grid, or no longer a finite number. */
export const OFF_GRID = -1;

const MOST_HITS = 2 ** 32 - 1;
const NO_HITS: HitSummary = { total: 0, most: 0, cellsHit: 0 };

/** Counts the dots in each cell of a grid. Rows run from the top, like an image's. */
export class HitGrid {
  /** For each dot of the batch last added, its index in `hits`. */
  readonly cells = new Int32Array(BATCH_SIZE);

  constructor(
    readonly columns: number,
    readonly rows: number,
    readonly bounds: Bounds,
    readonly hits = new Uint32Array(columns * rows),
  ) {}

  /** Counts a batch, or with a `weight` of −1 takes it out again. */
  add(batch: Batch, weight = 1): void {
    const { xs, ys } = batch;
    const { hits, cells, bounds } = this;
    // As in the player's loop, each number's kind is settled first.
    const length = batch.length | 0;
    const step = weight | 0;
    const columns = this.columns | 0;
    const rows = this.rows | 0;
    const left = bounds.left * 1;
    const top = bounds.top * 1;
    const columnsPerUnit = columns / (bounds.right - left);
    const rowsPerUnit = rows / (top - bounds.bottom);
    for (let i = 0; i < length; i++) {
      const column = (xs[i]! - left) * columnsPerUnit;
      const row = (top - ys[i]!) * rowsPerUnit;
      if (column >= 0 && column < columns && row >= 0 && row < rows) {
        const cell = (Math.imul(row | 0, columns) + (column | 0)) | 0;
        hits[cell] = (hits[cell]! + step) | 0;
        cells[i] = cell;
      } else {
        cells[i] = OFF_GRID;
      }
    }
  }

  /** A reader that counts each batch as it gives it. */
  counting(read: DotReader, weight = 1): DotReader {
    return (limit) => {
      const batch = read(limit);
      this.add(batch, weight);
      return batch;
    };
  }

  /** Adds a range of another grid's cells. A cell stops at the most that it can hold. */
  merge(other: Uint32Array, first: number, end: number): void {
    const { hits } = this;
    for (let cell = first; cell < end; cell++) {
      const sum = hits[cell]! + other[cell]!;
      hits[cell] = sum > MOST_HITS ? MOST_HITS : sum;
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

  /** Of all cells, or of a range of them added to the summary of others. */
  summarize(first = 0, end = this.hits.length, others = NO_HITS): HitSummary {
    const { hits } = this;
    let { total, most, cellsHit } = others;
    for (let cell = first; cell < end; cell++) {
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
