import { firstWhere } from '../run/lists.js';

/**
 * A longest increasing subsequence, by patience sorting. Negative values are never in it.
 * @param {number[]} values
 * @returns {Uint8Array} 1 at its members.
 */
export function longestRise(values) {
  /** @type {number[]} For each length, the index of the least value that ends a rise so long. */
  const ends = [];
  const before = new Int32Array(values.length);
  for (let at = 0; at < values.length; at++) {
    if (values[at] < 0) continue;
    const longest = ends.length === 0 || values[ends[ends.length - 1]] < values[at];
    const length = longest
      ? ends.length
      : firstWhere(0, ends.length, (index) => values[ends[index]] >= values[at]);
    before[at] = length > 0 ? ends[length - 1] : -1;
    ends[length] = at;
  }
  const members = new Uint8Array(values.length);
  for (let at = ends.at(-1) ?? -1; at >= 0; at = before[at]) members[at] = 1;
  return members;
}
