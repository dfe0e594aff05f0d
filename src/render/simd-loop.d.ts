declare module 'virtual:simd-loop' {
  /** `engine/play/loop.as.ts`, compiled by `build/simd-loop.ts`. */
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
