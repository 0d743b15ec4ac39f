// What scripts/site/bundle.js supplies to the page's modules.

/** Whether this is maxduo.html, the build that holds everything in one file. */
declare const ONE_FILE: boolean;

/** The worker's file name; in the one-file build, its source. */
declare const WORKER: string;

declare module '#core/wasm' {
  /** The wasm file's address relative to the worker; in the one-file build, its bytes. */
  const wasm: string | Uint8Array;
  export default wasm;
}

declare module '*.woff2' {
  /** A `data:` address, for exports that carry the font with them. */
  const address: string;
  export default address;
}

/** The part that the page uses of a package without types. */
declare module 'gifenc' {
  type Palette = number[][];
  export function quantize(rgba: Uint8Array | Uint8ClampedArray, most: number): Palette;
  export function applyPalette(rgba: Uint8Array | Uint8ClampedArray, palette: Palette): Uint8Array;
  export function nearestColorIndex(palette: Palette, colour: number[]): number;
  export function GIFEncoder(): {
    writeFrame(
      indices: Uint8Array,
      width: number,
      height: number,
      options: {
        palette?: Palette;
        delay: number;
        transparent?: boolean;
        transparentIndex?: number;
        dispose?: number;
      },
    ): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}

declare module '*.css' {
  /** Imported `with { type: 'text' }`, for `addStyles`. */
  const text: string;
  export default text;
}
