// gifenc has no types of its own. These are the parts that we use.
declare module 'gifenc' {
  export type Palette = (readonly number[])[];

  interface Encoder {
    writeHeader(): void;
    /** The `first` frame brings the palette and the instruction to loop. `delay` is in milliseconds. */
    writeFrame(
      pixels: Uint8Array,
      width: number,
      height: number,
      options: { first: boolean; palette: Palette | undefined; delay: number },
    ): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
    reset(): void;
  }

  export function GIFEncoder(options: { auto: false }): Encoder;
  export function quantize(rgba: Uint8Array, colors: number, options: { format: string }): Palette;
  export function applyPalette(rgba: Uint8ClampedArray, palette: Palette): Uint8Array;
}
