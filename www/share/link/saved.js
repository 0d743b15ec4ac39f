/** A saved file: a link's keys as a JSON object, for strings of any length. */
import { keysOf, textOf, VERSION } from './format.js';

/** @import { Source } from '#core' */
/** @import { View } from './format.js' */
/** @import { Keys } from './fragment.js' */

/** @param {View & { source: Source }} state */
export function writeSaved(state) {
  const { a, b, options } = state.source;
  const saved = { maxduo: VERSION, ...Object.fromEntries(keysOf(state, options)), a, b };
  return `${JSON.stringify(saved, null, 2)}\n`;
}

/**
 * @param {string} text
 * @returns {Keys | null} `null` if it is not a whole saved file.
 */
export function readSaved(text) {
  try {
    const { maxduo, ...rest } = JSON.parse(text);
    if (maxduo === undefined) return null;
    return new Map(Object.entries({ ...rest, v: maxduo }).map(([key, value]) => [key, textOf(value)]));
  } catch {
    return null;
  }
}
