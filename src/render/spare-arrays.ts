import type { CountBuffers } from './pixel-counts';

/** The memory of a worker's earlier answers. New memory is slow the first time that it is touched. */
export class SpareArrays {
  private hits: Uint32Array<ArrayBuffer>[] = [];
  private colorSums: Uint32Array<ArrayBuffer> | undefined;

  keep({ hits, colorSums }: CountBuffers): void {
    this.hits.push(hits);
    this.colorSums = colorSums ?? this.colorSums;
  }

  /** Buffers for a picture of this many pixels. They may hold old counts. */
  take(pixels: number, hasColors: boolean): CountBuffers {
    this.hits = this.hits.filter(({ length }) => length === pixels);
    if (this.colorSums?.length !== 4 * pixels) this.colorSums = undefined;
    const hits = this.hits.pop() ?? new Uint32Array(pixels);
    if (!hasColors) return { hits, colorSums: undefined };
    const colorSums = this.colorSums ?? new Uint32Array(4 * pixels);
    this.colorSums = undefined;
    return { hits, colorSums };
  }
}
