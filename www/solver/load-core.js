// The core comes in two sizes. The first has what the page needs in order to open; the full one is
// fetched when a request needs more. In the one-file build both names stand for the full one.

import * as full from '#core';
import * as first from '#core/first';
import firstWasm from '#core/first/wasm';
import fullWasm from '#core/wasm';

/** The first core is compiled for size. From this many characters on, the full one's speed is worth fetching. */
const LONG = 1000;

let core = first;

/**
 * A core, ready for use, that has this function or this method of `Problem`.
 * @param {string | null} name `null` asks for the full one.
 * @param {full.Source | null} source What it is about to read, if that is new.
 * @returns {Promise<typeof full>}
 */
export async function loadCore(name, source) {
  if (source && source.a.length + source.b.length >= LONG) {
    // Without a connection the first one still does the work.
    await full.default({ module_or_path: fullWasm }).then(
      () => (core = full),
      () => {},
    );
  }
  if (name === null || !(name in core || name in core.Problem.prototype)) core = full;
  await core.default({ module_or_path: core === full ? fullWasm : firstWasm });
  return core;
}
