/** @import { Source } from '#core' */
/** @import { Figures } from '../figures/figures.js' */
/** @import { App } from '../state/app.js' */

/**
 * Opens what the address names, or else `fallback`.
 * @param {App} app
 * @param {() => Promise<Source | null>} fallback
 */
export async function openAddress(app, fallback) {
  const keys = new URLSearchParams(location.hash.slice(1));
  const source = keys.has('a')
    ? { a: keys.get('a') ?? '', b: keys.get('b') ?? '', options: {} }
    : await fallback();
  if (source) app.open(source, { step: Number(keys.get('step') ?? 1) - 1 });
}

/**
 * @param {App} _app
 * @param {Figures} _figures
 */
export function mountSharing(_app, _figures) {}
