// What scripts/site/bundle.js supplies to the page's modules.

/** Whether this is maxduo.html, the build that holds everything in one file. */
declare const ONE_FILE: boolean;

/** The worker's file name; in the one-file build, its source. */
declare const WORKER: string;

declare module '*/wasm' {
  /** The wasm file's address relative to the worker; in the one-file build, its bytes. */
  const wasm: string | Uint8Array;
  export default wasm;
}

declare module '*.woff2' {
  /** A `data:` address, for exports that carry the font with them. */
  const address: string;
  export default address;
}
