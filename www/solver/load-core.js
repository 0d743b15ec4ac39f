// The core comes in two sizes. The first has what the page needs in order to open; the full one is
// fetched when a request needs more. In the one-file build both names stand for the full one.

import * as full from '#core';
import * as first from '#core/first';
import firstWasm from '#core/first/wasm';
import fullWasm from '#core/wasm';

let core = first;

/**
 * A core, ready for use, that has this function or this method of `Problem`.
 * @param {string | null} name `null` asks for the full one.
 * @returns {Promise<typeof full>}
 */
export async function loadCore(name) {
  if (name === null || !(name in core || name in core.Problem.prototype)) core = full;
  await core.default({ module_or_path: core === full ? fullWasm : firstWasm });
  return core;
}
