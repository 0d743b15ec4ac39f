/** The page's state as a link's fragment. */
import { keysOf } from './format.js';
import { writeFragment } from './fragment.js';

/** @import { Source } from '#core' */
/** @import { View } from './format.js' */

/** Lengths of the strings' part of a link, in characters. */
const MOST_PLAIN = 2000;
const MOST_COMPRESSED = 32_000;

/** @type {WeakMap<Source, string | null>} `null` for strings that are too long. */
const compressed = new WeakMap();

/** @param {Source} source */
function plain({ a, b }) {
  // Percent escapes can't spell half a surrogate pair; the JSON inside `z` can.
  if (a.length + b.length > MOST_PLAIN || [a, b].some((text) => /\p{Cs}/u.test(text))) return undefined;
  const text = writeFragment(Object.entries({ a, b }));
  return text.length <= MOST_PLAIN ? text : undefined;
}

/**
 * The fragment if it is known at once: `null` if no link can hold the strings, and `undefined` if
 * they have yet to be compressed.
 * @param {View & { source: Source, embed?: string }} state
 */
export function fragmentNow(state) {
  const strings = plain(state.source) ?? compressed.get(state.source);
  if (strings === undefined) return undefined;
  if (strings === null && !state.random) return null;
  const keys = writeFragment(keysOf(state, state.source.options));
  // A table of genes' names can be as long as the strings.
  return keys.length > MOST_COMPRESSED ? null : [strings, keys].filter(Boolean).join('&');
}

/**
 * @param {View & { source: Source, embed?: string }} state
 * @returns {Promise<string | null>} `null` if no link can hold the strings.
 */
export async function fragmentOf(state) {
  const { source } = state;
  if (fragmentNow(state) === undefined) {
    const { compress } = await import('./compress.js');
    const z = await compress(source.a, source.b, MOST_COMPRESSED);
    compressed.set(source, z && `z=${z}`);
  }
  return fragmentNow(state) ?? null;
}
