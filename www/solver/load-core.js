import init from '#core';
import wasm from '#core/wasm';

/**
 * Makes the exports of `#core` usable. Call it in the worker, once.
 * @returns {Promise<void>}
 */
export async function loadCore() {
  await init({ module_or_path: wasm });
}
