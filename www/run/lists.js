/** @typedef {[offsets: Uint32Array, items: Uint32Array]} Lists Many lists in two arrays. */
/** @typedef {{ text: string, offsets: Uint32Array }} Texts Many strings in one. */

/**
 * Lists the numbers from `first` to `last` by their key.
 * @param {number} keys One more than the largest key.
 * @param {number} first
 * @param {number} last
 * @param {(item: number) => number} keyOf
 * @returns {Lists}
 */
export function grouped(keys, first, last, keyOf) {
  const offsets = new Uint32Array(keys + 2);
  for (let item = first; item <= last; item++) offsets[keyOf(item) + 2]++;
  for (let key = 1; key < offsets.length; key++) offsets[key] += offsets[key - 1];
  const items = new Uint32Array(last - first + 1);
  for (let item = first; item <= last; item++) items[offsets[keyOf(item) + 1]++] = item;
  return [offsets, items];
}

/**
 * @param {Lists} lists
 * @param {number} key
 */
export function listAt([offsets, items], key) {
  return items.subarray(offsets[key], offsets[key + 1]);
}

/**
 * @param {string[]} strings
 * @returns {Texts}
 */
export function joined(strings) {
  const offsets = new Uint32Array(strings.length + 1);
  strings.forEach((string, at) => {
    offsets[at + 1] = offsets[at] + string.length;
  });
  return { text: strings.join(''), offsets };
}

/**
 * @param {Texts} texts
 * @param {number} at
 */
export function textAt({ text, offsets }, at) {
  return text.slice(offsets[at], offsets[at + 1]);
}

/**
 * The first index in [low, high) at which `holds` is true, or `high`. It must stay true from there.
 * @param {number} low
 * @param {number} high
 * @param {(index: number) => boolean} holds
 */
export function firstWhere(low, high, holds) {
  let [from, to] = [low, high];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (holds(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

/**
 * @param {ArrayLike<number>} sorted
 * @param {number} item
 * @returns {number} Its index, or -1.
 */
export function indexIn(sorted, item) {
  const at = firstWhere(0, sorted.length, (index) => sorted[index] >= item);
  return sorted[at] === item ? at : -1;
}
